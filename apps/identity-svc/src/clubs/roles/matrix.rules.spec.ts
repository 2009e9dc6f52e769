import {
  MARKS,
  Matrix,
  PAGES,
  RESOURCES,
  SHEET_ROLES,
  allowedMarks,
  type Cell,
} from '@remise/authz';
import fc from 'fast-check';
import { ClubMatrix } from './club-matrix';
import { impactsOf, revise } from './matrix.rules';

const layerWith = (cells: Cell[]) => new ClubMatrix([], undefined, { number: 2, cells }).club;

const anyCell = fc.record({
  resource: fc.constantFrom(...RESOURCES),
  role: fc.oneof(fc.constant(2), fc.constantFrom(...SHEET_ROLES)),
  mark: fc.constantFrom(...MARKS),
});

test('no series of changes locks the admins out, or opens a reserved page', () => {
  fc.assert(
    fc.property(fc.array(anyCell, { minLength: 20, maxLength: 60 }), (wanted) => {
      let cells: Cell[] = [];
      for (const cell of wanted) {
        if (allowedMarks(cell.resource, cell.role).includes(cell.mark))
          ({ cells } = revise(layerWith(cells), [cell]));
        else expect(() => revise(layerWith(cells), [cell])).toThrow();
      }
      const { matrix } = layerWith(cells);
      expect([matrix.mark('roles', 2), matrix.mark('users', 2)]).toEqual(['C+Da', 'C+Da']);
      const others = matrix.rightsOf(SHEET_ROLES.slice(1));
      expect(
        RESOURCES.filter((page) => PAGES[page].scope === 'admin' && others.mark(page)),
      ).toEqual([]);
      expect(
        RESOURCES.filter((page) => PAGES[page].scope === 'association' && others.can(page, 'edit')),
      ).toEqual([]);
    }),
    { seed: 5, numRuns: 20 },
  );
});

test('a cell that is set back to its default is no override any more', () => {
  const layer = layerWith([{ resource: 'places', role: 13, mark: 'C' }]);
  expect(revise(layer, [{ resource: 'places', role: 13, mark: 'V' }])).toEqual({
    cells: [],
    changes: [{ resource: 'places', role: 13, before: 'C', after: 'V' }],
  });
});

test('someone whose other role already grants the right is not affected', () => {
  const changed = Matrix.standard.with([{ resource: 'places', role: 13, mark: 'E' }]);
  const holders = [
    { name: 'A', roles: [13] },
    { name: 'B', roles: [6, 13] },
    { name: 'C', roles: [13] },
  ];
  expect(impactsOf(holders, Matrix.standard, changed)).toEqual([
    {
      roles: [13],
      count: 2,
      names: ['A', 'C'],
      effects: [{ resource: 'places', before: 'V', after: 'E' }],
    },
  ]);
});
