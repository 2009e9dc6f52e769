// Every operation with the demo's records, a stale version and bad input. The writes among these
// are refused, so the records stay as they are.
import { randomUUID } from 'node:crypto';
import { pathFields, type ApiClient, type Operation } from '@remise/contracts';
import { attempt, client, idsOfClub, isForMembers, operationsThat, roleFor } from './operations';
import { Samples, schemaOf } from './samples';

const finders = new Map<ApiClient, Samples>();

async function actingIn(club: string, operation: Operation) {
  const sender = await client(club, roleFor(operation));
  const samples = finders.get(sender) ?? new Samples(sender);
  finders.set(sender, samples);
  return { sender, samples };
}

let foreignIds: Set<string>;
beforeAll(async () => (foreignIds = await idsOfClub('tramclub')));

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
