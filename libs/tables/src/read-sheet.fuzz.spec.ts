// Whatever a file holds, it is read into sound values, or refused with a reason.
import { Problem } from '@remise/contracts';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import { ImportSettings } from '@remise/contracts/data/imports';
import type { SheetField } from '@remise/contracts/data/sheets';
import { damaged, fuzz, soupOf } from '@remise/testing/fuzz';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { captionsIn, readSheet, readValue } from '.';
import { workbook } from './workbook.fixture';

const FIELDS = {
  ...IMPORT_FIELDS.vehicles,
  ...IMPORT_FIELDS.works,
  roles: IMPORT_FIELDS.people.roles,
};
const HEADERS = ['Titel', 'Gewicht', 'Baujahr', 'Erledigt am', 'Gesperrt', 'Rollen', 'Zugreihen'];
const VALUES =
  "0 1 12 31 1927 9999 . , ' ’ - – / : + e E T Z t kg CHF Fr. Mai mars ja Total # ! ? | = 1e99".split(
    ' ',
  );
const values = soupOf([...VALUES, ' ', '\u00a0'], 7);

function expectSound({ type }: SheetField, value: unknown) {
  if (type === 'number' || type === 'year') expect(Number.isFinite(value)).toBe(true);
  if (type === 'numbers') expect((value as number[]).every(Number.isFinite)).toBe(true);
  if (type === 'day') expect(new Date(value as string).toJSON()).toBe(`${value}T00:00:00.000Z`);
  if (type === 'day') expect(value).toMatch(/^(?!0000)\d{4}-/);
}

async function readOrRefuse(file: Uint8Array) {
  const sheet = await readSheet(Buffer.from(file), FIELDS).catch((error: unknown) => {
    if (!(error instanceof Problem && [413, 422].includes(error.status))) throw error;
  });
  if (!sheet) return;
  await captionsIn(sheet, sheet.columns);
  // A preview answers with the settings, and the page sends them back.
  ImportSettings.parse(sheet.settings);
  for (const row of sheet.rows) {
    expect(Number.isSafeInteger(row.number) && Object.keys(row.cells).length).toBe(
      row.cells.length,
    );
    for (const [name, value] of Object.entries(sheet.read(row).values))
      expectSound(FIELDS[name as keyof typeof FIELDS], value);
  }
}

test('a cell’s value', () =>
  fuzz(
    fc.tuple(values, fc.constantFrom('.', ',') as fc.Arbitrary<'.' | ','>),
    1000,
    ([text, decimal]) => {
      for (const field of Object.values(FIELDS)) {
        const reading = readValue(field, text, { decimal });
        if ('value' in reading && reading.value !== undefined) expectSound(field, reading.value);
      }
    },
  ));

test('a CSV file', () => {
  const body = soupOf(
    [...VALUES, ...HEADERS, ';', ';', ';', '"', '""', '\n', '\r\n', '\r', '\t', ' ', 'ä'],
    40,
  );
  const start = fc.constantFrom('', 'sep=;\n', '\ufeff', `${HEADERS.join(';')}\n`);
  const encoding = fc.constantFrom<BufferEncoding>('utf8', 'latin1', 'utf16le');
  const files = fc
    .tuple(start, body, encoding)
    .map(([head, rest, as]) => Buffer.from(head + rest, as));
  return fuzz(damaged(files), 300, readOrRefuse);
});

const escaped = (text: string) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const attribute = (name: string, ...choices: string[]) =>
  fc.constantFrom('', '', ...choices.map((choice) => ` ${name}="${choice}"`));
const stored = fc.oneof(
  fc.double().map(String),
  fc.integer({ min: -9, max: 60_000 }).map(String),
  values,
);
const cell = fc
  .tuple(
    attribute('r', 'A1', 'C2', 'a1', '7', 'SF9', 'ZZZZZZZZZZZZ1'),
    attribute('t', 's', 'n', 'b', 'e', 'd', 'str', 'inlineStr', 'x'),
    attribute('s', '0', '0', '1', '2', '-1', 'length'),
    fc.constantFrom('<v>%</v>', '<v>%</v>', '<f>%</f>', '<is><t>%</t></is>', '<v>%', '<c>%</row>'),
    stored,
  )
  .map(
    ([r, t, s, inner, value]) => `<c${r}${t}${s}>${inner.replace('%', () => escaped(value))}</c>`,
  );
const row = fc
  .tuple(
    attribute('r', '2', '0', '-1', '1.5', '1e400', '1048576'),
    fc.array(cell, { maxLength: 7 }),
  )
  .map(([r, cells]) => `<row${r}>${cells.join('')}</row>`);
const format = soupOf(
  '0 0 # ? . , % ; @ * _ \\ " [ ] / - d mm mmmm yy yyyy h ss E+ [h] [$-407] [>5] [Red] General e b'.split(
    ' ',
  ),
  6,
);
const header = `<row>${HEADERS.map((text) => `<c t="str"><v>${text}</v></c>`).join('')}</row>`;
const workbooks = fc
  .tuple(fc.constantFrom(header, header, ''), fc.array(row, { maxLength: 5 }), format, values)
  .map(([head, rows, code, text]) =>
    workbook(head + rows.join(''), {
      'xl/sharedStrings.xml': `<sst><si><t>${text}</t></si><si/></sst>`,
      'xl/styles.xml': `<s><numFmt numFmtId="164" formatCode="${escaped(code)}"/><cellXfs><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="17"/></cellXfs></s>`,
    }),
  );

test('a workbook’s XML', () => fuzz(workbooks, 300, readOrRefuse));

test('a workbook’s ZIP', () => {
  const packed = workbooks.map((file) => zipSync(unzipSync(file), { mtime: '2027-01-01' }));
  return fuzz(damaged(fc.oneof(workbooks, packed)), 300, readOrRefuse);
});
