import { toCsv, type ApiClient } from '@remise/contracts';
import { dataViews } from '@remise/contracts/data/data-views';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import { imports, type ImportKind } from '@remise/contracts/data/imports';
import { archiveItems } from '@remise/contracts/archive/items';
import { sheetOf } from '@remise/contracts/data/sheets';
import { users } from '@remise/contracts/identity/users';
import { logbook } from '@remise/contracts/maintenance/logbook';
import { stock } from '@remise/contracts/maintenance/stock';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { places } from '@remise/contracts/operations/places';
import { TestClub, demoClient, refusal } from '@remise/testing';
import { Railway } from '@remise/testing/railway';
import { counts, importSteps, type Content } from './imports.fixture';

let club: TestClub;
let admin: ApiClient;
beforeEach(async () => {
  club = await TestClub.create();
  admin = club.superadmin;
});

const { handIn, preview, run } = importSteps(() => admin);
const placeNames = async () => (await admin.call(places.list, {})).items.map(({ name }) => name);

test('Zürich is the same existing place in every encoding', async () => {
  await admin.call(places.create, { name: 'Zürich' });
  const text = 'Name\nZürich\n';
  for (const file of [
    Buffer.from(text, 'latin1'),
    text,
    `\uFEFF${text}`,
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
  ])
    expect((await preview('places', file)).counts).toEqual(counts({ unchanged: 1 }));
});

test('one bad row stops everything, unless bad rows are skipped; those can be mended and handed in', async () => {
  const file = 'Name;UIC\nAu;8500001\nBad;12\nau;8500002\n';
  expect(
    (await preview('places', file)).rows.map(({ row, outcome, cells }) => [
      row,
      outcome,
      cells.find(({ fault }) => fault)?.field,
    ]),
  ).toEqual([
    [3, 'refused', 'uic'],
    [4, 'refused', 'name'],
    [2, 'created', undefined],
  ]);
  expect(await refusal(run('places', file))).toMatchObject({
    code: 'import.bad-rows',
    detail: expect.stringContaining('Row 3: UIC number'),
  });
  expect(await placeNames()).toEqual([]);

  const { id, ...result } = await run('places', file, { skipBadRows: true });
  expect(result.counts).toEqual(counts({ created: 1, refused: 2 }));
  expect((await refusal(admin.call(imports.run, { id }))).code).toBe('import.already-run');
  const rest = await (await admin.send(imports.skipped, { id })).text();
  await run('places', rest.replace(';12;', ';8500003;').replace('au;', 'Chur;'));
  expect(await placeNames()).toEqual(['Au', 'Bad', 'Chur']);
  expect(await (await admin.send(imports.file, { id })).text()).toBe(file);
});

test.each([
  '\uFEFFVorname;Nachname;Haupt-E-Mail;Strasse;Hausnummer;PLZ;Ort;Geburtstag;Telefonnummer Mobil;Rollen\nJürg;Muster;m@x.example;Weg;7;8000;Zürich;03.04.1927;0791234567;Mitglied Sektion\nEva;Muster;m@x.example\nUrs;Ohne',
  Buffer.from(
    '[Id];Anrede;Vorname;Nachname;Adresse;PLZ;Ort;Telefon Mobil;E-Mail;Geburtsdatum;Eintritt\n1;Herr;Jürg;Muster;Weg 7;8000;Zürich;0791234567;m@x.example;03.04.1927;01.01.2000\n2;Frau;Eva;Muster;;;;;m@x.example\n3;;Urs;Ohne',
    'latin1',
  ),
  'Mitglieder-ID,Vorname,Name,Strasse,PLZ,Ort,Mobile,E-Mail,Geburtstag\n007,Jürg,Muster,Weg 7,8000,Zürich,0791234567,m@x.example,1927-04-03\n8,Eva,Muster,,,,,m@x.example\n9,Urs,Ohne',
])(
  'member list %# imports as it is, invites nobody, and adds nothing the second time',
  async (file) => {
    expect((await run('people', file)).counts).toEqual(counts({ created: 3 }));
    expect((await admin.call(users.list, { q: 'Jürg' })).items).toMatchObject([
      {
        lastName: 'Muster',
        street: 'Weg 7',
        town: 'Zürich',
        mobile: '0791234567',
        bornOn: '1927-04-03',
        roles: [13],
        invitedUntil: null,
      },
    ]);
    expect((await run('people', file)).counts).toEqual(counts({ unchanged: 3 }));
  },
);

test('a change leaves absent columns, empty cells, roles and the sign-in alone', async () => {
  const { user, client } = await club.holder(5);
  await run('people', `Vorname;Name;Ort;E-Mail\nTest;${user.lastName};Bauma;`);
  expect(await client.call(users.get, { id: user.id })).toMatchObject({
    town: 'Bauma',
    email: user.email,
    roles: [5],
    accountId: user.accountId,
  });
});

test('an import grants no role and changes no record that the forms would not', async () => {
  const [{ user: boss }, { user: self, client: as }] = [await club.holder(2), await club.holder(5)];
  const head = 'Vorname;Nachname;E-Mail;Rollen\n';
  for (const row of [
    `Test;${self.lastName};;2`,
    `Test;${boss.lastName};neu@x.example;`,
    'Neu;Chef;;2',
  ])
    expect(await refusal(run('people', head + row, { as }))).toMatchObject({
      status: 403,
      code: 'import.forbidden-rows',
    });
  for (const role of [7, 17])
    expect(
      (await refusal(run('people', `${head}A;B;;13`, { as: await club.as(role) }))).status,
    ).toBe(403);
  expect((await refusal(run('people', `${head}A;B;;1`, { as: await club.as(2) }))).status).toBe(
    403,
  );

  await admin.call(vehicles.create, { name: 'BC 21' });
  for (const file of ['Name\nNeu', 'Name;Hersteller\nBC 21;SIG'])
    expect((await refusal(run('vehicles', file, { as }))).status).toBe(403);
  expect((await run('vehicles', 'Name;2. Klasse\nBC 21;40', { as })).counts?.changed).toBe(1);
});

test('a corrected mapping and unit are remembered, and an ambiguous number is asked about', async () => {
  const mapping = [
    { field: 'name', column: 0 },
    { field: 'lengthMm', column: 1, unit: 'mm' },
  ];
  await run('vehicles', 'Kürzel;LüP\nA 1;23700', { settings: { mapping } });
  const next = 'LüP;Kürzel\n12.500;A 2';
  expect((await refusal(run('vehicles', next))).errors).toHaveProperty(['settings.decimal']);
  await run('vehicles', next, { settings: { decimal: ',' } });
  expect((await admin.call(vehicles.list, {})).items.map(({ lengthMm }) => lengthMm)).toEqual([
    23_700, 12_500,
  ]);
});

test('an undo deactivates and reverts, and names what has changed since', async () => {
  const workshop = await club.as(4);
  await admin.call(places.create, { name: 'Alt', abbreviation: 'A' });
  const first = await run('places', 'Name;Kürzel\nAlt;NEU\nEins;\nZwei;\nDrei;');
  const second = await run('places', 'Name;Kürzel\nDrei;D', { as: workshop });
  const [touched] = (await admin.call(places.list, { q: 'Zwei' })).items;
  await admin.call(places.update, { id: touched.id, version: 1, abbreviation: 'Z' });

  expect((await refusal(workshop.call(imports.undo, { id: first.id }))).code).toBe(
    'access.own-only',
  );
  await workshop.call(imports.undo, { id: second.id });
  expect((await admin.call(imports.undo, { id: first.id })).undoing).toMatchObject({
    deactivated: 2,
    reverted: 1,
    spared: [{ name: 'Zwei' }],
  });
  expect((await admin.call(places.list, {})).items.map(({ abbreviation }) => abbreviation)).toEqual(
    ['A', 'Z'],
  );
  expect((await refusal(admin.call(imports.undo, { id: first.id }))).code).toBe('import.not-done');
});

test('an undo spares what another service has come to use', async () => {
  const railway = await Railway.of(admin);
  const fleet = await run('vehicles', 'Name\nIm Zug\nIm Archiv\nUnbenutzt');
  const people = await run('people', 'Vorname;Name\nAm;Dienst\nAn;Arbeit\nGanz;Frei');
  const [pictured, running] = (await admin.call(vehicles.list, {})).items;
  const idOf = async (q: string) => (await admin.call(users.list, { q })).items[0].id;
  const trip = await railway.run();
  await railway.setTrain(trip, [running]);
  await admin.call(archiveItems.create, { title: 'Foto', vehicleIds: [pictured.id] });
  await admin.call(works.createPlanned, { title: 'Dach', assigneeIds: [await idOf('Arbeit')] });
  // Qualifying the person would be a change, which spares them anyway. A trainee needs none.
  await railway.duty(trip, '08:00-12:00', { userId: await idOf('Dienst'), trainee: true });

  const spared = async ({ id }: { id: string }) => {
    const { undoing } = await admin.call(imports.undo, { id });
    expect(undoing?.deactivated).toBe(1);
    return undoing?.spared.map(({ name, reason }) => `${name}: ${reason.en}`).sort();
  };
  const inUse = (...names: string[]) =>
    names.map((name) => `${name}: Other records now depend on it.`);
  expect(await spared(fleet)).toEqual(inUse('Im Archiv', 'Im Zug'));
  expect(await spared(people)).toEqual(inUse('Am Dienst', 'An Arbeit'));
  const jobs = await run('works', 'Titel\nTor streichen');
  expect((await admin.call(imports.undo, { id: jobs.id })).undoing?.deactivated).toBe(1);
});

test('archive items find their parent in the same file, and an undo keeps a parent that holds more', async () => {
  const file =
    'Signatur;Titel;Stufe;Gehört zu;Laufzeit\nA;Nachlass;Bestand;;\nA.1;Fotos;Serie;A;um 1920\n;Foto;;A.1;1921\n;Foto;;A.1;1922\nX;Waise;;Q;\nY;Wann;;;irgendwann';
  const { id, counts: first } = await run('archive', file, { skipBadRows: true });
  expect(first).toEqual(counts({ created: 4, refused: 2 }));
  expect((await preview('archive', file)).counts).toEqual(counts({ unchanged: 4, refused: 2 }));
  const [fonds] = (await admin.call(archiveItems.list, { top: true })).items;
  await admin.call(archiveItems.create, { title: 'Brief', parentId: fonds.id });
  expect((await admin.call(imports.undo, { id })).undoing).toMatchObject({
    deactivated: 3,
    spared: [{ name: 'A Nachlass' }],
  });
});

test('works, transactions and stock come in under the workshop’s rules', async () => {
  const { id: vehicleId } = await admin.call(vehicles.create, {
    name: 'Ed 3/3',
    evn: '90 85 0008 541-4',
  });
  const jobs = await run(
    'works',
    'Titel;Fahrzeug;Erledigt am\nLeck;ed 3/3;\nLeck;908500085414;03.04.1927\nMorgen;Ed 3/3;01.01.2999\nWo;Unbekannt;',
    { skipBadRows: true },
  );
  expect(jobs.counts).toEqual(counts({ created: 2, refused: 2 }));
  expect((await admin.call(works.listClosed, {})).items).toMatchObject([
    { number: 2, vehicleId, doneOn: '1927-04-03' },
  ]);

  await run('transactions', 'Fahrzeug;Datum;Vorgang\nEd 3/3;01.05.1991;Kessel ersetzt');
  await run(
    'transactions',
    'Fahrzeug;Datum;Vorgang;Bemerkung\nEd 3/3;01.05.1991;Kessel ersetzt;SLM',
  );
  expect((await admin.call(logbook.listOfVehicle, { vehicleId })).items).toMatchObject([
    { kind: 'event', subject: 'Kessel ersetzt', remark: 'SLM', earlierRemarks: [{ remark: '' }] },
  ]);
  // Role 5 may not view a vehicle's transactions, and so neither their imports.
  expect((await (await club.as(5)).call(imports.list, {})).items).toMatchObject([
    { kind: 'works' },
  ]);

  await run('spare-parts', "Nr;Name;Menge;Preis\n007;Öl;5,5;1'637.05");
  await admin.call(imports.undo, { id: (await run('spare-parts', 'Nr;Menge\n007;2')).id });
  const [part] = (await admin.call(stock['spare-parts'].list, {})).items;
  expect(part).toMatchObject({ number: '007', stockMilli: 5500, priceRappen: 163_705 });
  expect((await admin.call(stock['spare-parts'].movements, { id: part.id })).total).toBe(3);
});

test('numbers that are text stay the same text through an import and an XLSX export', async () => {
  await run('vehicles', "Name;Fabriknummer;EVN;Beschreibung\n0791234567;007;908500085414;'=1+1");
  const exported = await admin.send(dataViews.export, { source: 'vehicles', format: 'xlsx' });
  const other = (await TestClub.create()).superadmin;
  await run('vehicles', new Uint8Array(await exported.arrayBuffer()), { as: other });
  expect((await other.call(vehicles.list, {})).items).toMatchObject([
    { name: '0791234567', worksNumber: '007', evn: '908500085414', description: '=1+1' },
  ]);
});

test('the demo’s lists and views import back unchanged', async () => {
  const as = await demoClient('dampfbahn', 2);
  const expectUnchanged = async (kind: ImportKind, file: Content) => {
    const { rows, questions, counts: found } = await preview(kind, file, { as });
    expect([kind, rows, questions, found.unchanged > 0]).toEqual([kind, [], [], true]);
  };
  const fleet = (await as.call(vehicles.list, {})).items;
  const logs = await Promise.all(
    fleet.map(({ id }) => as.call(logbook.listOfVehicle, { vehicleId: id })),
  );
  const lists: [ImportKind, object[]][] = [
    ['people', (await as.call(users.list, {})).items],
    ['places', (await as.call(places.list, {})).items],
    ['vehicles', fleet],
    ['spare-parts', (await as.call(stock['spare-parts'].list, {})).items],
    ['works', (await as.call(works.listClosed, {})).items],
    ['transactions', logs.flatMap(({ items }) => items)],
    ['archive', (await as.call(archiveItems.list, {})).items],
  ];
  for (const [kind, items] of lists)
    await expectUnchanged(kind, toCsv(sheetOf(IMPORT_FIELDS[kind], items, 'de')));
  for (const source of ['vehicles', 'works', 'archive'] as const)
    for (const format of ['csv', 'xlsx'])
      await expectUnchanged(
        source,
        new Uint8Array(await (await as.send(dataViews.export, { source, format })).arrayBuffer()),
      );
});

test('a last row of totals does not become a record', async () => {
  const { rows } = await preview('spare-parts', 'Name;Menge\nDocht;2\nTotal;2');
  expect(rows).toMatchObject([
    { row: 3, outcome: 'refused' },
    { row: 2, outcome: 'created' },
  ]);
});

test('a file that is no table is refused when it is handed in', async () => {
  expect((await refusal(handIn('places', '%PDF-1.7'))).code).toBe('table.no-table');
});
