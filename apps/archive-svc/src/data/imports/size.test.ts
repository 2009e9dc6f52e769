// Imports that are large, long or many at once.
import { imports } from '@remise/contracts/data/imports';
import { stock } from '@remise/contracts/maintenance/stock';
import { places } from '@remise/contracts/operations/places';
import { TestClub, eventually, refusal, whileLocked } from '@remise/testing';
import { strToU8, zipSync } from 'fflate';
import { counts, importSteps } from './imports.fixture';

let club: TestClub;
beforeEach(async () => (club = await TestClub.create()));
const { handIn, run } = importSteps(() => club.superadmin);
const lines = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => line(n)).join('\n');

test('a small workbook that names one long text in every cell is refused by the limit', async () => {
  const row = `<row>${'<c t="s"><v>0</v></c>'.repeat(20)}</row>`;
  const file = zipSync({
    'xl/workbook.xml': strToU8('<workbook><sheet name="A" r:id="x"/></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8('<Relationship Id="x" Target="a.xml"/>'),
    'xl/a.xml': strToU8(row.repeat(10_000)),
    'xl/sharedStrings.xml': strToU8(`<si><t>${'x'.repeat(32_000)}</t></si>`),
  });
  expect(await refusal(handIn('archive', file))).toMatchObject({
    status: 413,
    detail: expect.stringMatching(/60.000.000 characters/),
  });
});

test('many imports are undone at once, and each only once', async () => {
  const ids: string[] = [];
  for (let n = 0; n < 8; n++) ids.push((await run('archive', `Titel\nPlan ${n}`)).id);
  const answers = await Promise.all(
    [...ids, ...ids].map((id) => club.superadmin.send(imports.undo, { id })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([
    ...Array(8).fill(200),
    ...Array(8).fill(409),
  ]);
  for (const id of ids)
    expect((await club.superadmin.call(imports.get, { id })).undoing).toMatchObject({
      deactivated: 1,
    });
});

test('rows that share a name are told apart by their numbers, over several batches and back', async () => {
  const list = (more: number) =>
    `Nummer;Name;Bestand\n${lines(600, (n) => `S-${n};Schraube;${n + more}`)}`;
  expect((await run('spare-parts', list(1))).counts).toEqual(counts({ created: 600 }));
  const { id, counts: second } = await run('spare-parts', list(3));
  expect(second).toEqual(counts({ changed: 600 }));

  const parts = stock['spare-parts'];
  const last = async () => (await club.superadmin.call(parts.list, { q: 'S-599' })).items[0];
  expect((await last()).stockMilli).toBe(602_000);
  expect((await club.superadmin.call(imports.undo, { id })).undoing).toMatchObject({
    reverted: 600,
  });
  expect((await last()).stockMilli).toBe(600_000);
});

test('an import that is cancelled writes nothing, and can be started again', async () => {
  const admin = club.superadmin;
  const { id } = await handIn('places', `Name\n${lines(600, (n) => `Halt ${n}`)}`);
  expect((await refusal(admin.call(imports.cancel, { id }))).code).toBe('import.not-running');

  await whileLocked(`operations/${club.id}/import places`, async () => {
    expect((await admin.call(imports.run, { id })).state).toBe('running');
    await admin.call(imports.cancel, { id });
    await eventually(async () =>
      expect(await admin.call(imports.cancel, { id })).toMatchObject({
        state: 'cancelled',
        cancelling: false,
      }),
    );
  });
  // It queues for the same lock, so the cancelled one has had its turn by the time that this is done.
  await run('places', 'Name\nEinziger');
  expect((await admin.call(places.list, {})).total).toBe(1);

  await admin.call(imports.run, { id });
  await eventually(async () =>
    expect((await admin.call(imports.get, { id })).counts).toEqual(counts({ created: 600 })),
  );
});

test('what someone enters while an import waits for its turn is not entered twice', async () => {
  const { id } = await handIn('places', 'Name\nBauma\nHinwil');
  await whileLocked(`operations/${club.id}/import places`, async () => {
    await club.superadmin.call(imports.run, { id });
    await club.superadmin.call(places.create, { name: 'Bauma' });
  });
  await eventually(async () =>
    expect((await club.superadmin.call(imports.get, { id })).counts).toEqual(
      counts({ created: 1, unchanged: 1 }),
    ),
  );
});
