// The backstop: what a service's own login role can do, whatever its code says.
import { SERVICES } from '@remise/contracts';
import { queryDatabase } from '@remise/testing';

/** Sign-in reads these before any club is known. They hold digests, never a club's records. */
const BEFORE_SIGN_IN = 'identity';

const asRole = (service: string, statement: string) =>
  queryDatabase(`DO $$ BEGIN SET LOCAL ROLE remise_${service}; ${statement}; END $$`);

test('every table of a club’s records has forced row-level security', async () => {
  const open = await queryDatabase(
    `SELECT table_schema, table_name FROM information_schema.columns
     JOIN pg_class ON oid = format('%I.%I', table_schema, table_name)::regclass AND relkind = 'r'
     WHERE column_name IN ('club_id', 'version') AND NOT (relrowsecurity AND relforcerowsecurity)
     GROUP BY 1, 2 HAVING bool_or(column_name = 'club_id') AND (count(*) = 2 OR table_schema <> $1)`,
    [BEFORE_SIGN_IN],
  );
  expect(open).toEqual([]);
});

test('without a club a role sees no rows, with one only that club’s, and it cannot write another’s', async () => {
  const [{ id }] = await queryDatabase<{ id: string }>(
    `SELECT id FROM identity.club WHERE slug = 'dampfbahn'`,
  );
  const enter = `PERFORM set_config('remise.club', '${id}', true)`;
  const count = `RAISE 'clubs: %', (SELECT count(DISTINCT club_id) FROM operations.place)`;
  await expect(asRole('operations', count)).rejects.toThrow('clubs: 0');
  await expect(asRole('operations', `${enter}; ${count}`)).rejects.toThrow('clubs: 1');
  const insert = `INSERT INTO operations.place (club_id, name) VALUES (gen_random_uuid(), 'Fremd')`;
  await expect(asRole('operations', `${enter}; ${insert}`)).rejects.toThrow('row-level security');
});

test.each(SERVICES)(
  '%s reads no other service’s tables, and cannot alter its audit trail',
  async (service) => {
    const others = SERVICES.filter((name) => name !== service).map(
      (name) => `PERFORM FROM ${name}.audit`,
    );
    const tampering = [
      `DELETE FROM ${service}.audit`,
      `UPDATE ${service}.audit SET actor_name = ''`,
      `TRUNCATE ${service}.audit`,
    ];
    for (const statement of [...others, ...tampering])
      await expect(asRole(service, statement)).rejects.toThrow('permission denied');
  },
);
