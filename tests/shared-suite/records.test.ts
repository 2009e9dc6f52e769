// Every operation with another club's ids, a stale version and bad input. All of these are refused,
// so the demo's records stay as they are.
import { randomUUID } from 'node:crypto';
import { PAGES, SUPERADMIN, splitPermission } from '@remise/authz';
import { isMatrixPermission, pathFields, type ApiClient, type Operation } from '@remise/contracts';
import { queryDatabase } from '@remise/testing';
import { attempt, client, isOfClub, operationsThat } from './operations';
import { Samples, references, schemaOf, withValue } from './samples';

/** The SuperAdmin has no user record, and so nothing on the pages of one's own account. */
function roleFor({ permission }: Operation) {
  if (!isMatrixPermission(permission)) return permission === 'superadmin' ? SUPERADMIN : 2;
  return PAGES[splitPermission(permission)[0]].scope === 'own' ? 2 : SUPERADMIN;
}

const finders = new Map<ApiClient, Samples>();

async function actingIn(club: string, operation: Operation) {
  const sender = await client(club, roleFor(operation));
  const samples = finders.get(sender) ?? new Samples(sender);
  finders.set(sender, samples);
  return { sender, samples };
}

/** The ids of all records that belong to the other club, from every table. */
const foreignIds = new Set<string>();

beforeAll(async () => {
  const [{ id: club }] = await queryDatabase<{ id: string }>(
    `SELECT id FROM identity.club WHERE slug = 'tramclub'`,
  );
  const tables = await queryDatabase<{ name: string }>(`
    SELECT format('%I.%I', table_schema, table_name) AS name FROM information_schema.columns
    WHERE column_name IN ('club_id', 'id', 'version') GROUP BY 1 HAVING count(*) = 3`);
  const all = tables.map(({ name }) => `SELECT id FROM ${name} WHERE club_id = $1`).join(' UNION ');
  for (const { id } of await queryDatabase<{ id: string }>(all, [club])) foreignIds.add(id);
});

const isForMembers = (operation: Operation) =>
  isOfClub(operation) && operation.permission !== 'public';

test.each(operationsThat((operation) => isForMembers(operation) && operation.method === 'GET'))(
  '%s answers as its contract says, with nothing of another club',
  async (_, operation) => {
    const { sender, samples } = await actingIn('dampfbahn', operation);
    const { status, text, body } = await attempt(
      sender,
      operation,
      await samples.inputFor(operation),
    );
    expect({ status, problem: body.code && body }).toMatchObject({ status: 200 });
    if (!operation.transfer) expect(operation.output.safeParse(body).error?.issues).toBeUndefined();
    expect((text.match(/[0-9a-f-]{36}/g) ?? []).filter((id) => foreignIds.has(id))).toEqual([]);
  },
);

const idFields = operationsThat(isForMembers).flatMap(([name, operation]) =>
  references(schemaOf(operation))
    .filter(({ path, source }) => source || pathFields(operation).includes(path[0]))
    .map(({ path }): [string, string, Operation] => [name, path.join('.'), operation]),
);

test.each(idFields)(
  '%s treats another club’s %s like an unknown one',
  async (_, field, operation) => {
    const path = field.split('.');
    const { sender, samples } = await actingIn('dampfbahn', operation);
    const theirs = await (await actingIn('tramclub', operation)).samples.inputFor(operation, path);
    const foreign = path.reduce((value, name) => value[name], theirs) as string;
    const input = await samples.inputFor(operation, path);
    if ('version' in input && 'id' in input) input.version = await versionOf(input.id);

    const unknown = await attempt(sender, operation, withValue(input, path, randomUUID()));
    // A filter may find nothing; anything else must refuse.
    const isFilter = operation.method === 'GET' && !pathFields(operation).includes(field);
    expect(isFilter ? [200, 404, 422] : [403, 404, 409, 422]).toContain(unknown.status);
    // What all clubs share has no owner to hide it from.
    if (!foreignIds.has(foreign)) return;
    const other = await attempt(sender, operation, withValue(input, path, foreign));
    const outcome = ({ status, body }: typeof other) => [
      status,
      body.code,
      body.errors,
      body.items,
    ];
    expect(outcome(other)).toEqual(outcome(unknown));
  },
);

async function versionOf(id: unknown) {
  const tables = await queryDatabase<{ name: string }>(`
    SELECT format('%I.%I', table_schema, table_name) AS name FROM information_schema.columns
    WHERE column_name IN ('active', 'id', 'version') GROUP BY 1 HAVING count(*) = 3`);
  const all = tables
    .map(({ name }) => `SELECT version FROM ${name} WHERE id = $1`)
    .join(' UNION ALL ');
  return (await queryDatabase<{ version: number }>(all, [id]))[0]?.version ?? 1;
}

test.each(
  operationsThat((operation) => operation.method !== 'GET' && 'version' in operation.input.shape),
)('%s refuses a stale version', async (_, operation) => {
  const { sender, samples } = await actingIn('dampfbahn', operation);
  const input = { ...(await samples.inputFor(operation)), version: 1_000_000 };
  const { status, body } = await attempt(sender, operation, input);
  expect({ status, errors: body.errors }).toEqual({ status: 409 });
});

const fieldsOf = (operation: Operation) =>
  Object.keys(operation.input.shape).filter((name) => name !== 'file');

test.each(operationsThat((operation) => fieldsOf(operation).length > 0))(
  '%s names bad input at its field',
  async (_, operation) => {
    const { sender } = await actingIn('dampfbahn', operation);
    const path = Object.fromEntries(pathFields(operation).map((name) => [name, randomUUID()]));
    for (const field of fieldsOf(operation)) {
      // Too long for a line, and no number, day, id, choice or list either.
      const isInBody =
        !['GET', 'DELETE'].includes(operation.method) && !operation.transfer && !(field in path);
      const bad = isInBody ? [[{ '\0': true }]] : `%\0${'x'.repeat(1500)}`;
      const { status, body } = await attempt(sender, operation, { ...path, [field]: bad });
      const named = Object.keys(body.errors ?? {}).map((name) => name.split('.')[0]);
      expect([field, status, named.includes(field)]).toEqual([field, 422, true]);
    }
  },
);

test.each(
  operationsThat(
    (operation) =>
      isForMembers(operation) && operation.method === 'GET' && 'sort' in operation.input.shape,
  ),
)('%s takes every sort, and any text as a search', async (_, operation) => {
  const { sender, samples } = await actingIn('dampfbahn', operation);
  const input = await samples.inputFor(operation);
  for (const sort of schemaOf(operation).properties?.sort['enum'] ?? []) {
    expect([sort, (await attempt(sender, operation, { ...input, sort })).status]).toEqual([
      sort,
      200,
    ]);
  }
  const { body } = await attempt(sender, operation, { ...input, q: "%_\0';--" });
  expect(body).toMatchObject({ items: [], total: 0 });
});
