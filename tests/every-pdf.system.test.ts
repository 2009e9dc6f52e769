// Fills the demo's texts with long words and rare signs, and prints everything that can be printed.
import { pathFields, type ApiClient, type Operation } from '@remise/contracts';
import { letterhead } from '@remise/contracts/archive/print-templates';
import { VIEW_COLUMNS } from '@remise/contracts/data/view-columns';
import { OwnDemo } from '@remise/testing';
import { isOfClub, operationsThat } from './shared-suite/operations';
import { Samples, schemaOf } from './shared-suite/samples';

const AWKWARD =
  ' →✓🚂東 Rechnung_an_buchhaltung.gesangsverein@example.orgWWWWWWWWWWWWWWWWWWWWWWWWWWWW';
const FREE_TEXT =
  '(name|title|note|notes|remark|remarks|description|reason|label|location|partner|owner|activity|result|phone|organiser)$';
const RECORDS_EACH = 4;
/** The papers' margin is 44 points, and a label's 12. */
const MARGIN = { paper: 40, label: 10 };
/** These answer with a file that somebody uploaded, or with a form that somebody drew. */
const NOT_OUR_LAYOUT = /\/(content|filled|file|scan|logo|files\/\{\w+\}|pictures\/\{\w+\})$/;

let demo: OwnDemo;
let admin: ApiClient;
let samples: Samples;

beforeAll(async () => {
  demo = await OwnDemo.start();
  const updates = await demo.query<{ text: string }>(
    `SELECT format('UPDATE %I.%I SET %s', table_schema, table_name,
       string_agg(format('%1$I = %1$I || $1', column_name), ', ')) AS text
     FROM information_schema.columns c
     WHERE data_type = 'text' AND is_generated = 'NEVER' AND column_name ~ $1 AND EXISTS (
       SELECT FROM information_schema.columns v WHERE v.column_name = 'created_by'
         AND (v.table_schema, v.table_name) = (c.table_schema, c.table_name))
     GROUP BY table_schema, table_name`,
    [FREE_TEXT],
  );
  for (const { text } of updates) await demo.query(text, [AWKWARD]);
  admin = await demo.as(2);
  samples = new Samples(admin);
  await admin.call(letterhead.update, {
    version: (await admin.call(letterhead.get, {})).version,
    sender: [AWKWARD, 2, 3, 4, 5, 6, 7, 'Achte Zeile'].join('\n'),
    footer: AWKWARD + AWKWARD + ' Fussende',
  });
});
afterAll(() => demo.stop());

async function read(response: Response) {
  const { getDocumentProxy } = await import('unpdf');
  const pdf = await getDocumentProxy(new Uint8Array(await response.arrayBuffer()));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const [, , width] = page.view;
    const margin = width > 500 ? MARGIN.paper : MARGIN.label;
    const pieces = items.filter((item) => 'str' in item).filter(({ str }) => str.trim());
    pages.push({
      text: pieces.map(({ str }) => str).join(''),
      outside: pieces.filter((item) => item.transform[4] + item.width > width - margin),
    });
  }
  return pages;
}

/** The operation's input for several of the demo's records, and for each source of a data view. */
async function inputsFor(operation: Operation) {
  const { properties } = schemaOf(operation);
  const input = { ...(await samples.inputFor(operation)), ...('format' in properties && PDF) };
  const sources = (properties.source as { enum?: string[] })?.enum;
  if (sources) return sources.map((source) => ({ ...input, source, columns: columnsOf(source) }));
  const [field] = pathFields(operation).slice(-1);
  if (!field) return [input];
  return (await samples.inputsByPath(operation, RECORDS_EACH)).map((ids) => ({ ...input, ...ids }));
}
const PDF = { format: 'pdf' };
const columnsOf = (source: string) =>
  Object.entries<{ type: string }>(VIEW_COLUMNS[source])
    .sort(([, a], [, b]) => Number(b.type === 'text') - Number(a.type === 'text'))
    .map(([name]) => name)
    .slice(0, 12);

const downloads = operationsThat(
  (operation) =>
    operation.transfer === 'download' &&
    isOfClub(operation) &&
    !NOT_OUR_LAYOUT.test(operation.path),
);

test('no text leaves a page or prints as a box, in any PDF', async () => {
  const [faults, printed] = [[], new Set<string>()];
  for (const [id, operation] of downloads) {
    for (const input of await inputsFor(operation)) {
      const response = await admin.send(operation, input);
      if (response.status >= 500) faults.push(`${id}: ${response.status}`);
      if (response.headers.get('content-type') !== 'application/pdf') {
        await response.arrayBuffer();
        continue;
      }
      printed.add(id);
      for (const { text, outside } of await read(response)) {
        if (outside.length > 0) faults.push(`${id}: "${outside[0].str}" leaves the page`);
        if (text.includes('\0')) faults.push(`${id}: a box`);
      }
    }
  }
  expect([...new Set(faults)]).toEqual([]);
  expect(printed.size).toBeGreaterThanOrEqual(15);
}, 300_000);

test('the whole letterhead is printed, with arrows, ticks and emoji; what no font has is marked', async () => {
  const [{ text }] = await read(await admin.send(letterhead.sample, {}));
  expect(text).toContain('→✓🚂[?]');
  expect(text).toMatch(/Achte\s*Zeile.*Fussende/);
});
