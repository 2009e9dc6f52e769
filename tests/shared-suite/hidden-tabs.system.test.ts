// Takes each tab's right away, and looks for that tab's texts in everything that can be read: lists,
// searches, histories, exports and PDFs. What someone with every right is shown is the control.
import type { Resource } from '@remise/authz';
import { ApiClient, governorOf, type Operation } from '@remise/contracts';
import { VIEW_COLUMNS } from '@remise/contracts/data/view-columns';
import { apiTokens } from '@remise/contracts/identity/api-tokens';
import { ownRoles, roles } from '@remise/contracts/identity/roles';
import { OwnDemo, pdfText } from '@remise/testing';
import type * as z from 'zod';
import { ANY_MARK, markOf, markTabs } from './marks';
import { isForMembers, operationsThat } from './operations';
import { Samples, schemaOf, type Input } from './samples';

const RECORDS_EACH = { answer: 4, download: 2, search: 2 };

/** What another row of the matrix shows too, by the role sheet or for its own job. */
const ALSO_SHOWN: Partial<Record<Resource, string[]>> = {
  // Fitting a component is an entry in the vehicle's logbook too.
  'components.transactions': [
    'logbook.listOfVehicle',
    'logbook.listOfVehicle?q',
    'vehiclePapers.maintenanceFile',
  ],
  // A release's restrictions are part of the vehicle's state, with which its file begins.
  'works.status': ['vehiclePapers.maintenanceFile'],
  // A day's crew can be rung by each other, and by whoever may edit crews or the roster.
  'users.details': ['operatingDays.get', 'operatingDays.briefing'],
  // The roster is made of the duties, with their notes.
  'runs.crew': ['roster.board', 'roster.paper'],
  // A guest vehicle is part of the train, and goes by its name there.
  'runs.guest-vehicles': [
    'brakes.get',
    'closing.get',
    'consist.get',
    'consist.vehicleOptions',
    'consist.vehicleOptions?q',
    'readiness.get',
    'runs.get',
    'runs.list',
  ],
};

interface Request {
  readonly operation: Operation;
  readonly input: Input;
}

let demo: OwnDemo;
let marked: Map<Resource, string>;
let tabs: Resource[];
let everything: ApiClient;
const without = new Map<Resource, ApiClient>();
/** Each request, with what it shows to someone who has every right. */
const shown = new Map<Request, string>();
const searches: Request[] = [];
const nothingFound = new Map<Request, string>();

const idsIn = (answer: string) => String(answer.match(/"id":"\w+/g));

async function read(sender: ApiClient, { operation, input }: Request) {
  const response = await sender.send(operation, input);
  if (response.status >= 500) throw new Error(`${operation.id}: ${await response.text()}`);
  const isPdf = response.headers.get('content-type') === 'application/pdf';
  // A PDF divides long words, and so may divide a mark.
  return (isPdf ? await pdfText(response) : await response.text()).replace(/[\s\u200b-]/g, '');
}

/** Whether a search finds more than one for a word that is nowhere. */
async function finds(sender: ApiClient, request: Request, q: string) {
  const search = (word: string) =>
    read(sender, { ...request, input: { ...request.input, q: word } });
  if (!nothingFound.has(request)) nothingFound.set(request, await search('jqzqjq'));
  const answer = await search(q);
  return /"id":/.test(answer) && idsIn(answer) !== idsIn(nothingFound.get(request));
}

/** The sorts by a field of the tab that give another order than the ids'. */
async function tellingSorts(sender: ApiClient, { operation, input }: Request, tab: Resource) {
  const { items } = (operation.output as z.ZodObject).shape ?? {};
  const fields = Object.entries<z.ZodType>(items?.element?.shape ?? {});
  const isOffered = (name: string) =>
    (operation.input.shape.sort as z.ZodType)?.safeParse(name).success;
  const telling = [];
  for (const [sort] of fields.filter(
    ([name, field]) => governorOf(field) === tab && isOffered(name),
  )) {
    const page = JSON.parse(await read(sender, { operation, input: { ...input, sort } }));
    const ids: string[] = page.items?.map(({ id }) => id) ?? [];
    if (ids.join() !== ids.toSorted().join()) telling.push(sort);
  }
  return telling;
}

/** A token for each tab, whose role is the club's admin without that tab. */
async function issueTokens(admin: ApiClient) {
  const made = [];
  for (const name of ['all', ...tabs])
    made.push(await admin.call(ownRoles.create, { name, copyOf: 2 }));
  const { version } = await admin.call(roles.matrix, {});
  const changes = tabs.map((resource, index) => ({
    resource,
    role: made[index + 1].role,
    mark: '' as const,
  }));
  await admin.call(roles.change, { version, changes });
  for (const { name, role } of made) {
    const { token } = await admin.call(apiTokens.create, { name, roles: [role] });
    const holder = new ApiClient({
      ...admin.options,
      headers: { authorization: `Bearer ${token}` },
    });
    if (name === 'all') everything = holder;
    else without.set(name as Resource, holder);
  }
}

/** For a data view, each column of text by itself, since one that is hidden refuses the whole view. */
async function inputsFor(samples: Samples, operation: Operation): Promise<Input[]> {
  const input = await samples.inputFor(operation);
  const { properties } = schemaOf(operation);
  if ('source' in properties && 'columns' in properties)
    return Object.entries(VIEW_COLUMNS).flatMap(([source, columns]) =>
      [
        [],
        ...Object.keys(columns)
          .filter((name) => columns[name].type === 'text')
          .map((name) => [name]),
      ].map((chosen) => ({ ...input, source, columns: chosen })),
    );
  const most = RECORDS_EACH[operation.transfer ? 'download' : 'answer'];
  const page = 'limit' in properties && { limit: 200 };
  // Those come first that have something on the operation's own tab, and then on most others.
  const isOwn = (tab: Resource) => operation.permission.startsWith(`${tab}:`);
  const rank = (ids: Input) =>
    [...marked]
      .filter(([, named]) => Object.values(ids).every((id) => named.includes(id as string)))
      .reduce((sum, [tab]) => sum - (isOwn(tab) ? marked.size : 1), 0);
  const records = await samples.inputsByPath(
    operation,
    tabs.some(isOwn) || operation.transfer ? 50 : most,
  );
  return records
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, most)
    .map((ids) => ({ ...input, ...ids, ...page }));
}

beforeAll(async () => {
  demo = await OwnDemo.start();
  const admin = await demo.as(2);
  marked = await markTabs(demo);
  tabs = [...marked.keys()];
  await issueTokens(admin);
  const samples = new Samples(admin);
  const reads = operationsThat(
    (operation) =>
      operation.method === 'GET' &&
      isForMembers(operation) &&
      operation.permission !== 'superadmin' &&
      !operation.path.includes('/me/'),
  );
  for (const [, operation] of reads) {
    const requests = (await inputsFor(samples, operation)).map((input) => ({ operation, input }));
    const answers = await Promise.all(requests.map((request) => read(everything, request)));
    for (const [index, request] of requests.entries()) shown.set(request, answers[index]);
    if (!('q' in operation.input.shape)) continue;
    for (const request of requests.slice(0, RECORDS_EACH.search))
      if (await finds(everything, request, ANY_MARK)) searches.push(request);
  }
}, 300_000);
afterAll(() => demo.stop());

test('every tab’s texts are seen by someone who has its right', () => {
  const answers = [...shown.values()];
  expect(tabs.filter((tab) => !answers.some((answer) => answer.includes(markOf(tab))))).toEqual([]);
  const showing = [...shown].filter(([, answer]) => answer.includes(ANY_MARK));
  expect(showing.map(([{ operation }]) => operation.id)).toEqual(
    expect.arrayContaining([
      'vehicles.list',
      'history.vehicle',
      'dataViews.export',
      'roster.paper',
    ]),
  );
  expect(searches.map(({ operation }) => operation.id)).toContain('vehicles.list');
});

test('without a tab’s right, its texts are in no answer, and no search or sort goes by them', async () => {
  const lists = new Map([...shown.keys()].map((request) => [request.operation, request]));
  const leaks = [];
  for (const [tab, sender] of without) {
    const mark = markOf(tab);
    const found = new Set<string>();
    for (const [request, answer] of shown)
      if (answer.includes(mark) && (await read(sender, request)).includes(mark))
        found.add(request.operation.id);
    for (const request of searches)
      if (await finds(sender, request, mark)) found.add(`${request.operation.id}?q`);
    for (const [{ id }, request] of lists)
      for (const sort of await tellingSorts(sender, request, tab)) found.add(`${id}?sort=${sort}`);
    leaks.push(
      ...[...found].filter((id) => !ALSO_SHOWN[tab]?.includes(id)).map((id) => `${tab} in ${id}`),
    );
  }
  expect(leaks).toEqual([]);
});
