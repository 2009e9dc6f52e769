// Every id in every operation, as another club's, as an unknown one and, for a control, as the club's
// own. The control is accepted, so this has a demo of its own, which undoes each write at its end.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { SERVICES, pathFields, type ApiClient, type Operation } from '@remise/contracts';
import { OwnDemo } from '@remise/testing';
import { attempt, idsOfClub, isForMembers, operationsThat, roleFor } from './operations';
import { Samples, references, schemaOf, withValue, type Input } from './samples';

/** The demo's records that are tried, until one is in a state in which the id matters. */
const MOST_RECORDS = 40;

/** Optional fields without which a request is refused before this id is looked at. */
const ALSO_NEEDED: Record<string, string[]> = {
  'runs.create toPlaceId': ['fromPlaceId'],
  'messages.send filesOf': ['userIds', '0'],
};

/** No record of the demo gets as far as these ids. The other club's is still tried. */
const UNCONTROLLED = [
  // The request needs a second id that fits the first: a stop, a picture, a status of that phase.
  'consist.set changes.0.vehicles.0.vehicleId',
  'vehicles.setPicture id',
  'workflow.close statusId',
  // It needs an own offer, an open finding, a photo on an open checklist or a form for that subject.
  'myRuns.withdraw id',
  'checklists.openDefect vehicleId',
  'checklistPhotos.deactivate id',
  'checklistPhotos.restore id',
  'printTemplates.filled runId',
  'printTemplates.filled workId',
  'printTemplates.filled personId',
  // Only a component's rule takes a template.
  'vehicleRules.assign templateId',
];

type Reference = ReturnType<typeof references>[number];

let demo: OwnDemo;
let foreignIds: Set<string>;
let versions: Map<unknown, number>;
const actors = new Map<string, { sender: ApiClient; samples: Samples }>();

const actingIn = (club: string, operation: Operation) => actors.get(club + roleFor(operation));

beforeAll(async () => {
  demo = await OwnDemo.start();
  for (const club of ['dampfbahn', 'tramclub']) {
    for (const role of [1, 2]) {
      const sender = await demo.as(role, club);
      const samples = new Samples(sender);
      // A SuperAdmin's first request in a club is a write: it is logged as a visit.
      await samples.idFrom('/places');
      actors.set(club + role, { sender, samples });
    }
  }
  foreignIds = await idsOfClub('tramclub', demo.query.bind(demo));
  const [{ all }] = await demo.query<{ all: string }>(`
    SELECT string_agg(format('SELECT id, version FROM %s', name), ' UNION ALL ') AS all FROM (
      SELECT format('%I.%I', table_schema, table_name) AS name FROM information_schema.columns
      WHERE column_name IN ('active', 'id', 'version') GROUP BY 1 HAVING count(*) = 3) tables`);
  const records = await demo.query<{ id: string; version: number }>(all);
  versions = new Map(records.map(({ id, version }) => [id, version]));
  // A write's audit entries come last, after all its checks.
  await demo.query(`
    CREATE FUNCTION public.undo() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN RAISE check_violation USING CONSTRAINT = ''audit__would_be_saved''; END'`);
  for (const schema of SERVICES)
    await demo.query(
      `CREATE TRIGGER undo BEFORE INSERT ON ${schema}.audit EXECUTE FUNCTION public.undo()`,
    );
});
afterAll(() => demo.stop());

const valueAt = (input: Input, path: string[]) =>
  path.reduce((value, name) => value[name], input) as unknown as string;

async function outcomeOf(sender: ApiClient, operation: Operation, input: Input) {
  const version = 'version' in input && { version: versions.get(input.id) ?? 1 };
  const { status, body } = await attempt(sender, operation, { ...input, ...version });
  return { status, code: body.code, errors: body.errors, items: body.items };
}

/** The operation's input for each of several records, in its route and in the field. */
async function* inputsOf(samples: Samples, operation: Operation, { path, source }: Reference) {
  const beside = ALSO_NEEDED[`${operation.id} ${path.join('.')}`];
  const base = {
    ...(await samples.inputFor(operation, beside)),
    ...(await samples.inputFor(operation, path)),
  };
  for (const ids of await samples.inputsByPath(operation, MOST_RECORDS)) yield { ...base, ...ids };
  for (const id of source ? await samples.idsFrom(source, MOST_RECORDS) : [])
    yield withValue(base, path, id);
}

/** An input that is answered otherwise with an unknown id, which shows that this id is looked at. */
async function controlled(operation: Operation, reference: Reference) {
  const { sender, samples } = actingIn('dampfbahn', operation);
  let first;
  for await (const input of inputsOf(samples, operation, reference)) {
    const own = await outcomeOf(sender, operation, input);
    const other = withValue(input, reference.path, randomUUID());
    const unknown = await outcomeOf(sender, operation, other);
    const tried = { sender, input, unknown, passes: !isDeepStrictEqual(own, unknown) };
    if (tried.passes) return tried;
    first ??= tried;
  }
  return first;
}

const idFields = operationsThat(isForMembers).flatMap(([name, operation]) =>
  references(schemaOf(operation))
    .filter(({ path, source }) => source || pathFields(operation).includes(path[0]))
    .map((found): [string, string, Operation, Reference] => [
      name,
      found.path.join('.'),
      operation,
      found,
    ]),
);

test.each(idFields)(
  '%s treats another club’s %s like an unknown one, and unlike its own',
  async (name, field, operation, reference) => {
    const { path } = reference;
    const { sender, input, unknown, passes } = await controlled(operation, reference);
    expect({ passes, unknown }).toEqual({
      passes: !UNCONTROLLED.includes(`${name} ${field}`),
      unknown,
    });
    // A filter may find nothing; anything else must refuse the id itself.
    const isFilter = operation.method === 'GET' && !pathFields(operation).includes(field);
    expect(isFilter ? [200, 404, 422] : [403, 404, 409, 422]).toContain(unknown.status);
    expect(Object.keys(unknown.errors ?? {})).not.toContain('wouldBeSaved');

    const theirs = await actingIn('tramclub', operation).samples.inputFor(operation, path);
    const foreign = valueAt(theirs, path);
    // What all clubs share has no owner to hide it from.
    if (!foreignIds.has(foreign)) return;
    expect(await outcomeOf(sender, operation, withValue(input, path, foreign))).toEqual(unknown);
  },
);
