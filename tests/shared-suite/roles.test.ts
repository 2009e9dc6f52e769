// Every operation, as each role and without signing in. A field that no operation has makes sure
// that nothing changes: a role with the right gets as far as 422, and one without gets 403.
// Who has the right follows from the role sheet's CSV and the table in expected-rights.ts alone.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { SUPERADMIN } from '@remise/authz';
import { isMatrixPermission, pathFields, type Access, type Operation } from '@remise/contracts';
import { stranger } from '@remise/testing';
import { parse } from 'csv-parse/sync';
import { expectedRight, staleExceptions } from './expected-rights';
import { ROLES, attempt, client, isOfClub, operationsThat } from './operations';

const probe = (operation: Operation) => ({
  ...Object.fromEntries(pathFields(operation).map((name) => [name, randomUUID()])),
  noSuchField: 1,
});

const SHEET = parse<Record<string, string>>(readFileSync('libs/authz/data/role-matrix.csv'), {
  columns: true,
});
const GRANTING = { view: /V|E|C/, edit: /E|C/, create: /C/, delete: /Do|Da/ };

function mayUse(right: Access, role: number) {
  if (role === SUPERADMIN || right === 'public' || right === 'signed-in') return true;
  if (right === 'superadmin') return false;
  const [resource, action] = right.split(':');
  return GRANTING[action].test(SHEET.find((row) => row.resource === resource)[role]);
}

test('each operation declares the right that its route and method call for', () => {
  const wrong = operationsThat((operation) => operation.permission !== expectedRight(operation));
  expect(wrong.map(([id, one]) => `${id}: ${one.permission}, not ${expectedRight(one)}`)).toEqual(
    [],
  );
  expect(staleExceptions()).toEqual([]);
});

test.each(operationsThat(() => true))(
  '%s admits exactly the roles that have its right',
  async (_, operation) => {
    const answers = await Promise.all(
      ROLES.map(async (role) => {
        const { status, body } = await attempt(
          await client('dampfbahn', role),
          operation,
          probe(operation),
        );
        return {
          role,
          status,
          named:
            status === 403
              ? body.permission
              : Object.keys(body.errors ?? {}).includes('noSuchField'),
        };
      }),
    );
    const right = expectedRight(operation);
    expect(answers).toEqual(
      ROLES.map((role) =>
        mayUse(right, role)
          ? { role, status: 422, named: true }
          : { role, status: 403, named: isMatrixPermission(right) ? right : undefined },
      ),
    );
  },
);

const needsSignIn = (operation: Operation) => operation.permission !== 'public';

test.each(operationsThat(needsSignIn))(
  '%s refuses someone who is not signed in',
  async (_, operation) => {
    const { status, body } = await attempt(stranger('dampfbahn'), operation, probe(operation));
    expect([status, body.code]).toEqual([401, 'access.sign-in-required']);
  },
);

test.each(operationsThat((operation) => needsSignIn(operation) && isOfClub(operation)))(
  '%s treats another club like one that does not exist',
  async (_, operation) => {
    const outsider = await client('tramclub', 2);
    for (const club of ['dampfbahn', 'nirgendwo']) {
      const { status, body } = await attempt(outsider.with({ club }), operation, probe(operation));
      expect([status, body.code]).toEqual([404, 'access.no-such-club']);
    }
  },
);
