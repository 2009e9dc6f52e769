// Which row is which record: an import never turns one into another, and makes none twice.
import type { ApiClient } from '@remise/contracts';
import { imports } from '@remise/contracts/data/imports';
import { archiveItems } from '@remise/contracts/archive/items';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { TestClub, refusal } from '@remise/testing';
import { counts, importSteps } from './imports.fixture';

let admin: ApiClient;
beforeEach(async () => (admin = (await TestClub.create()).superadmin));

const { preview, run } = importSteps(() => admin);

/** By row number: the outcome, or the cause of the refusal. Unchanged rows are not among them. */
async function outcomes(...input: Parameters<typeof preview>) {
  const { rows } = await preview(...input);
  return Object.fromEntries(
    rows.map(({ row, outcome, code }) => [row, code?.replace('import-row.', '') ?? outcome]),
  );
}

const PEOPLE = 'Nr.;Name;Vorname;E-Mail;Geburtsdatum\n';

test('a running number does not make one member into the next', async () => {
  await run(
    'people',
    `${PEOPLE}1;Ammann;Beat;;\n2;Zaugg;Urs;zaugg@x.example;03.03.1970\n3;Zehnder;Eva;;`,
  );
  const next = `${PEOPLE}1;Ammann;Beat;;\n2;Berger;Nina;;04.04.1999\n3;Zaugg;Urs;;03.03.1970\n4;Zehnder;Eva;;`;
  expect(await outcomes('people', next, { settings: { allowRenaming: true } })).toEqual({
    3: 'other-record',
    4: 'other-record',
    5: 'under-other-key',
  });
  const [{ fault, cells }] = (await preview('people', next)).rows;
  expect(fault).toContain('Member number 2 belongs to “Urs Zaugg”');
  expect(cells).toContainEqual({ field: 'lastName', value: 'Berger', before: 'Zaugg' });
  const mapping = [{ field: 'memberNumber', column: null }];
  expect(await outcomes('people', next, { settings: { mapping } })).toEqual({ 3: 'created' });
});

test('a number stays with its person through a marriage and a respelling, but not with a sibling', async () => {
  await run('people', `${PEOPLE}007;Müller;Anna;;01.02.1980`);
  const outcome = async (row: string) => (await outcomes('people', PEOPLE + row))[2];
  expect(await outcome('007;Meier;Anna;;01.02.1980')).toBe('changed');
  expect(await outcome('7;Mueller;Anna Lea;;')).toBe('changed');
  expect(await outcome('7.0;Müller;Anna;;')).toBeUndefined();
  expect(await outcome('007;Meier;Anna;;')).toBe('other-record');
  expect(await outcome('007;Müller;Beat;;01.02.1980')).toBe('other-record');
  expect(await outcome('007;Müller;Anna;;02.01.1980')).toBe('other-record');
  expect(await outcome('8;Müller;Anna;;01.02.1980')).toBe('under-other-key');
  expect(await outcome('8;Müller;Anna;;01.02.2010')).toBe('created');
});

test.each([
  ['spare-parts', 'Nr.;Name'],
  ['archive', 'Nr.;Titel'],
] as const)('%s are renamed by their number only on request', async (kind, head) => {
  await run(kind, `${head}\n1;Docht`);
  expect(await outcomes(kind, `${head}\n1;Dichtung\n2;Docht`)).toEqual({
    2: 'other-record',
    3: 'under-other-key',
  });
  const settings = { allowRenaming: true };
  expect((await run(kind, `${head}\n1;Dichtung`, { settings })).counts?.changed).toBe(1);
});

test('the file of skipped rows is read as the file that it came from', async () => {
  await run('people', 'Mitgliedernummer;Name;Vorname\n1;Ammann;Beat');
  const { id } = await run('people', 'Nr.;Name;Vorname;Eintritt\n1;Kunz;Karl;1990\n2;Frei;Eva;', {
    settings: { mapping: [{ field: 'memberNumber', column: null }] },
    skipBadRows: true,
  });
  const rest = await (await admin.send(imports.skipped, { id })).text();
  expect(await outcomes('people', rest.replace(';1990;', ';01.01.1990;'))).toEqual({
    2: 'created',
  });
});

test('an inactive record is recognised, unless it was an undo that deactivated it', async () => {
  const [roth, wagon] = ['Nr.;Name;Vorname\n501;Roth;Rolf', 'Name\nBC 21'];
  await admin.call(imports.undo, { id: (await run('people', roth)).id });
  await Promise.all([run('people', roth), run('vehicles', wagon)]);
  await admin.call(users.deactivate, {
    id: (await admin.call(users.list, { q: 'Roth' })).items[0].id,
  });
  await admin.call(vehicles.deactivate, { id: (await admin.call(vehicles.list, {})).items[0].id });
  expect(await outcomes('people', roth)).toEqual({ 2: 'inactive' });
  expect(await outcomes('people', 'Name;Vorname\nRoth;Rolf')).toEqual({ 2: 'inactive' });
  expect(await outcomes('vehicles', wagon)).toEqual({ 2: 'inactive' });
});

test('twins within a file are one person, and namesakes with other birthdays are two', async () => {
  const file =
    'Name;Vorname;Geburtsdatum;Natel\nFrei;Eva;05.05.1955;079 111 11 11\nFrei;Eva;05.05.1955;079 222 22 22\nFrei;Eva;05.05.1985;';
  expect(await outcomes('people', file)).toEqual({ 2: 'created', 3: 'repeated', 4: 'created' });
  await run('people', file, { skipBadRows: true });
  expect(await outcomes('people', file)).toEqual({ 3: 'repeated' });
});

test('a name is the same with any spaces and dashes', async () => {
  await admin.call(vehicles.create, { name: 'BC 21-1' });
  for (const name of ['BC\u00a021-1', 'bc  21–1', 'BC 21-1\u200b', 'ＢＣ 21-1'])
    expect((await preview('vehicles', `Name\n${name}`)).counts).toEqual(counts({ unchanged: 1 }));
  expect(await outcomes('vehicles', 'Name;Achsen\nC 5;2\nC\u00a0 5;3')).toEqual({
    2: 'created',
    3: 'repeated',
  });
  expect((await refusal(admin.call(vehicles.create, { name: 'BC\u00a0 21-1' }))).status).toBe(409);
});

test('totals, headings and remarks are noticed anywhere, unless every row is said to be a record', async () => {
  const file = [
    'Name;Gewicht',
    'Dampf;',
    'Ed 3/3;30',
    'Zwischentotal;30',
    'Personenwagen;',
    'Name;Gewicht',
    'BC 21;10',
    'BC 22;',
    'Total Wagen;10',
    'Total;40',
    'Stand 31.12.2026;',
  ].join('\n');
  expect(Object.values(await outcomes('vehicles', file)).join(' ')).toBe(
    'heading created total heading heading created created total total heading',
  );
  const settings = { everyRowIsRecord: true };
  expect(await outcomes('vehicles', 'Name;Gewicht\nTotal;4', { settings })).toEqual({
    2: 'created',
  });
  expect(
    (await preview('spare-parts', 'Name;Menge\nDocht;2\nTotal Carter;5\nPutzfäden;')).counts,
  ).toEqual(counts({ created: 3 }));
});

test('a remembered unit gives way to sense, and limits are named in the file’s unit', async () => {
  const mapping = [{ field: 'weightKg', column: 1, unit: 'kg' }];
  const cellsOf = async (file: string) => (await preview('vehicles', file)).rows[0].cells;
  expect(await cellsOf('Name;Gewicht;Länge\nA;34500;8440')).toMatchObject([
    {},
    { fault: 'At most 500 m.' },
    { fault: "At most 2'000 t." },
  ]);
  await run('vehicles', 'Name;Gewicht\nA 1;12000', { settings: { mapping } });
  expect(await cellsOf('Name;Gewicht\nA 2;34')).toMatchObject([{}, { value: '34' }]);
  expect(await cellsOf('Name;Gewicht\nA 2;9500')).toMatchObject([{}, { value: '9.5' }]);
});

test('an undo spares, and names, a record whose earlier name another has taken', async () => {
  await admin.call(vehicles.create, { name: 'Name A', evn: '908500085414' });
  const { id } = await run('vehicles', 'Name;EVN\nName B;908500085414\nName C;');
  await admin.call(vehicles.create, { name: 'name a' });
  expect((await admin.call(imports.undo, { id })).undoing).toMatchObject({
    deactivated: 1,
    spared: [{ name: 'Name B', reason: { en: '“name a” now has its earlier value “Name A”.' } }],
  });
});

test('a column without a name is left out', async () => {
  const { counts: found } = await preview('people', 'Vorname;Nachname;\nA;B;\nC;D;zahlt bar');
  expect(found).toEqual(counts({ created: 2 }));
});

test('English exports of member lists and finding aids are matched, and nested', async () => {
  await run(
    'people',
    'first_name,last_name,zip_code,phone_number_mobile\nEva,Frei,8494,079 111 11 11',
  );
  expect((await admin.call(users.list, { q: 'Frei, Eva' })).items).toMatchObject([
    { postcode: '8494', mobile: '079 111 11 11' },
  ]);
  const aid = [
    'legacyId,parentId,identifier,title,levelOfDescription,extentAndMedium,scopeAndContent,subjectAccessPoints',
    '10,,N1,Nachlass,Fonds,2 Schachteln,Briefe und Fotos,"Dampf|Bauma, Depot"',
    '11,10,,Fotos,Subseries,,,',
    '12,11,,Am Depot,Item,,,',
  ].join('\n');
  await run('archive', aid);
  expect((await run('archive', `${aid}\n13,11,,Im Tunnel,Item,,,`)).counts).toEqual(
    counts({ created: 1, unchanged: 3 }),
  );
  const [{ id }] = (await admin.call(archiveItems.list, { q: 'Tunnel' })).items;
  const { ancestors } = await admin.call(archiveItems.get, { id });
  expect(ancestors.map(({ name }) => name)).toEqual(['Nachlass', 'Fotos']);
  expect(await admin.call(archiveItems.get, { id: ancestors[0].id })).toMatchObject({
    code: 'N1',
    level: 'fonds',
    extent: '2 Schachteln',
    description: 'Briefe und Fotos',
    tags: ['Dampf', 'Bauma, Depot'],
  });
});
