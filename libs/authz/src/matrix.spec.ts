import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { ACTIONS, DEPARTURES, MARKS, Matrix, PAGES, RESOURCES, Rights, SHEET_ROLES } from '.';
import { explain, markOf, maskOf } from '.';

const csv = (name) => parse(readFileSync(join(__dirname, '../data', name)), { columns: true });
const sheet = csv('role-matrix.csv');
const seeded = { seed: 1891, numRuns: 300 };

describe('the shipped matrix', () => {
  it('has the 89 pages and the departures of the CSV files', () => {
    expect(RESOURCES).toHaveLength(89);
    expect(Object.values(PAGES)).toEqual(
      sheet.map(({ resource, page, scope, source }) => ({ resource, page, scope, source })),
    );
    expect(DEPARTURES).toEqual(csv('role-matrix-departures.csv'));
  });

  it.each(sheet)('decides $resource as the sheet says for all 17 roles', (row) => {
    for (const role of SHEET_ROLES) {
      const has = (...parts) => row[role].split('+').some((part) => parts.includes(part));
      const rights = Matrix.standard.rightsOf([role]);
      for (const isOwn of [true, false]) {
        expect([role, ...ACTIONS.map((action) => rights.can(row.resource, action, isOwn))]).toEqual(
          [role, has('V', 'E', 'C'), has('E', 'C'), has('C'), isOwn ? has('Do', 'Da') : has('Da')],
        );
      }
      expect(rights.mark(row.resource)).toBe(row[role]);
    }
  });

  it('gives the SuperAdmin everything and a person without roles nothing', () => {
    expect(new Set(Object.values(Matrix.standard.rightsOf([1]).marks()))).toEqual(
      new Set(['C+Da']),
    );
    expect(Matrix.standard.rightsOf([])).toEqual(Rights.none);
  });

  it.each(MARKS)('reads and writes the mark "%s"', (mark) => {
    expect(markOf(maskOf(mark))).toBe(mark);
  });
});

describe('any matrix', () => {
  const resource = fc.constantFrom(...RESOURCES);
  const role = fc.constantFrom(...SHEET_ROLES, 100);
  const roles = fc.array(role, { maxLength: 4 });
  const matrix = fc
    .array(fc.record({ resource, role, mark: fc.constantFrom(...MARKS) }), {
      minLength: 300,
      maxLength: 400,
    })
    .map((cells) => Matrix.standard.with(cells));
  const holds = (check) => fc.assert(fc.property(matrix, roles, roles, resource, check), seeded);

  it('lets create imply edit, edit imply view, and Da imply Do', () =>
    holds((m, held, _, page) => {
      const can = (action, isOwn?) => Number(m.rightsOf(held).can(page, action, isOwn));
      expect(can('create')).toBeLessThanOrEqual(can('edit'));
      expect(can('edit')).toBeLessThanOrEqual(can('view'));
      expect(can('delete', false)).toBeLessThanOrEqual(can('delete', true));
    }));

  it('gives several roles their union', () =>
    holds((m, a, b, page) => {
      for (const action of ACTIONS) {
        expect(m.rightsOf([...a, ...b]).can(page, action, false)).toBe(
          m.rightsOf(a).can(page, action, false) || m.rightsOf(b).can(page, action, false),
        );
      }
    }));

  it('never opens an admin or association page', () =>
    holds((m, held) => {
      for (const { resource, scope } of Object.values(PAGES)) {
        const mark = m.rightsOf(held).mark(resource);
        if (scope === 'association') expect(['', 'V']).toContain(mark);
        if (scope === 'admin' && !held.includes(2)) expect(mark).toBe('');
      }
    }));

  it('explains the same decision that it takes, and survives encoding', () =>
    holds((m, held, _, page) => {
      const rights = Rights.decode(m.rightsOf(held).encode());
      for (const action of ACTIONS) {
        for (const isOwn of [true, false]) {
          const { allowed } = explain(m, { roles: held, resource: page, action, isOwn });
          expect(allowed).toBe(rights.can(page, action, isOwn));
        }
      }
    }));
});

describe('explain', () => {
  const opened = Matrix.standard.with([
    { resource: 'roles', role: 5, mark: 'C' },
    { resource: 'places', role: 9, mark: 'Da' },
  ]);

  it.each([
    [[1], 'runs', 'delete', 'superadmin', ['1 C+Da']],
    [[13, 5], 'runs', 'create', 'granted', ['5 C+Da']],
    [[13, 6], 'runs', 'delete', 'own-only', ['6 C+Do']],
    [[5], 'roles', 'view', 'scope', ['5 ']],
    [[13, 16], 'runs', 'edit', 'not-granted', ['13 V', '16 ']],
    [[9], 'places', 'view', 'not-granted', ['9 Da']],
  ])('roles %j, %s, %s: %s', (roles, resource, action, reason, cells) => {
    const decision = explain(opened, { roles, resource, action, isOwn: false });
    expect(decision.reason).toBe(reason);
    expect(decision.cells.map((cell) => `${cell.role} ${cell.mark}`)).toEqual(cells);
  });
});
