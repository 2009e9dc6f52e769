// Every operation, as each role and without signing in. A field that no operation has makes sure
// that nothing changes: a role with the right gets as far as 422, and one without gets 403.
import { randomUUID } from 'node:crypto';
import { Matrix, SUPERADMIN } from '@remise/authz';
import { isMatrixPermission, pathFields, type Operation } from '@remise/contracts';
import { stranger } from '@remise/testing';
import { ROLES, attempt, client, isOfClub, operationsThat } from './operations';

const probe = (operation: Operation) => ({
  ...Object.fromEntries(pathFields(operation).map((name) => [name, randomUUID()])),
  noSuchField: 1,
});

function mayUse({ permission }: Operation, role: number) {
  if (isMatrixPermission(permission)) return Matrix.standard.rightsOf([role]).has(permission);
  return permission !== 'superadmin' || role === SUPERADMIN;
}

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
    const right = isMatrixPermission(operation.permission) ? operation.permission : undefined;
    expect(answers).toEqual(
      ROLES.map((role) =>
        mayUse(operation, role)
          ? { role, status: 422, named: true }
          : { role, status: 403, named: right },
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
