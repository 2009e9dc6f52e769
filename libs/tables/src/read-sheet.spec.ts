import { buffer } from 'node:stream/consumers';
import { Readable } from 'node:stream';
import { toCsv, type Problem } from '@remise/contracts';
import type { ImportSettings } from '@remise/contracts/data/imports';
import { column, sheetOf } from '@remise/contracts/data/sheets';
import { VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readSheet, writeCsv, writeXlsx, type OutputCell } from '.';
import { workbook } from './workbook.fixture';

const FIELDS = {
  number: column('text', 'Nr|No|No'),
  name: column('text', 'Name|Name|Nom'),
  postcode: column('text', 'PLZ|Postcode|NPA', '', { isDigits: true }),
  built: column('year', 'Baujahr|Built|Année'),
  day: column('day', 'Datum|Date|Date'),
  weight: column('number', 'Gewicht|Weight|Poids', '', { units: { t: 3, kg: 0 } }),
};

async function read(file: string | Uint8Array, settings?: ImportSettings) {
  const sheet = await readSheet(Buffer.from(file), FIELDS, settings);
  const rows = sheet.rows.map(sheet.read);
  return {
    ...sheet,
    values: rows.map(({ values }) => values),
    faults: rows.map(({ faults }) => Object.keys(faults)),
  };
}

test.each([
  ['windows-1252', false],
  ['macintosh', false],
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16le', false],
  ['utf-16be', true],
] as const)('reads %s (with a mark: %s)', async (encoding, addBOM) => {
  const sheet = await read(iconv.encode('Name\nZürich\nChâteau-d’Oex\n', encoding, { addBOM }));
  expect(sheet.values).toEqual([{ name: 'Zürich' }, { name: 'Château-d’Oex' }]);
  expect(sheet.questions).toEqual([]);
});

test('a stray byte in UTF-8 costs only its cell', async () => {
  const file = Buffer.concat([
    Buffer.from('Name\nZürich\nGenève\nChâteau-d’Oex\nB'),
    Buffer.from([0xfc]),
  ]);
  const { values, faults, questions } = await read(file);
  expect([values[0], faults, questions]).toEqual([{ name: 'Zürich' }, [[], [], [], ['name']], []]);
});

test.each([
  ['PLZ', '8400.0', { postcode: '8400' }],
  ['PLZ', "8'400", { postcode: '8400' }],
  ['PLZ', '8.000', { postcode: '8000' }],
  ['PLZ', '01067', { postcode: '01067' }],
  ['Nr', '1.0', { number: '1.0' }],
  ['Baujahr', '11/30/1967', { built: 1967 }],
  ['Gewicht（kg）', '500', { weight: 500 }],
])('under “%s”, reads “%s”', async (header, cell, values) => {
  expect((await read(`Name;${header}\n;${cell}`)).values).toEqual([values]);
});

test('a date that was saved as a number is refused, with how to mend it', async () => {
  const sheet = await readSheet(Buffer.from('Datum\n20913'), FIELDS);
  expect(sheet.read(sheet.rows[0]).faults['day'].en).toContain('Format the column as a date');
});

test('a workbook whose sheet is large enough for another thread is read, or refused if damaged', async () => {
  async function* batches() {
    yield Array.from({ length: 8000 }, (_, n) => [`Wagen ${n}`]);
  }
  const file = await buffer(Readable.from(writeXlsx(['Name'], batches())));
  expect((await read(file)).values.at(-1)).toEqual({ name: 'Wagen 7999' });
  const start = file.indexOf('xl/worksheets/sheet1.xml') + 24;
  await expect(read(file.fill(0xff, start, start + 50))).rejects.toMatchObject({
    code: 'table.damaged',
  });
});

test('finds the separator and the header under a title, and numbers rows as a spreadsheet does', async () => {
  const sheet = await read('Lager, Stand Mai\r\n\r\nNr;Name\r\n;\r\n1;"Öl; 5,5 l"\r\n\r\n');
  expect(sheet.headers).toEqual(['Nr', 'Name']);
  expect(sheet.values).toEqual([{ number: '1', name: 'Öl; 5,5 l' }]);
  expect(sheet.rows[0].number).toBe(5);
});

test.each([
  ['03.04.1927', '1927-04-03'],
  ['3.4.1927 00:00', '1927-04-03'],
  ['1927-04-03', '1927-04-03'],
  ['13/04/1927', '1927-04-13'],
  ['04/13/1927', '1927-04-13'],
  ['3. März 1927', '1927-03-03'],
  ['Apr 3, 1927', '1927-04-03'],
  ['', undefined],
])('reads the date “%s”', async (cell, day) => {
  expect(await read(`Nr;Datum\n1;${cell}`)).toMatchObject({
    values: [day ? { day } : {}],
    faults: [[]],
    questions: [],
  });
});

test.each(['31.02.2027;', '03.04.27;', 'bald;', ';1.2.3', ';viel', ';3 m'])(
  'refuses %s',
  async (cells) => {
    expect((await read(`Datum;Gewicht\n${cells}`)).faults[0]).toHaveLength(1);
  },
);

test.each(["1'637.05", '1’637.05', '1637,05', '1.637,05', '1,637.05', '1 637,05 t', '1637050 kg'])(
  'reads the number %s',
  async (cell) => expect((await read(`Nr;Gewicht\n1;${cell}`)).values[0].weight).toBe(1_637_050),
);

test('asks where a spelling is ambiguous, unless another row settles it', async () => {
  const doubtful = 'Datum;Gewicht (kg)\n03/04/1927;1.234\n';
  expect((await read(doubtful)).questions).toEqual([
    { setting: 'dateOrder', row: 2, example: '03/04/1927' },
    { setting: 'decimal', row: 2, example: '1.234' },
  ]);
  for (const sheet of [
    await read(doubtful, { dateOrder: 'month-first', decimal: ',' }),
    await read(`${doubtful}12/31/1999;2,5`),
  ])
    expect([sheet.questions, sheet.values[0]]).toEqual([[], { day: '1927-03-04', weight: 1234 }]);
});

test('reads a workbook’s shared and rich text, dates, padded numbers and gaps', async () => {
  const file = workbook(
    `<row r="2"><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="D2" t="str"><v>Gewicht</v></c></row>
     <row r="3"><c s="2"><v>7</v></c><c s="1"><v>9955</v></c><c r="D3"><f>1+1</f><v>1.2340000000000002</v></c></row>`,
    {
      'xl/sharedStrings.xml':
        '<sst><si><t>Nr</t></si><si><r><t>Da</t></r><r><t>tum</t></r></si></sst>',
      'xl/styles.xml':
        '<s><numFmt numFmtId="164" formatCode="000"/><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></s>',
    },
  );
  expect(await read(file)).toMatchObject({
    values: [{ number: '007', day: '1927-04-03', weight: 1234 }],
    questions: [],
  });
});

const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;

test.each([
  ['0.00', 987.1, '987.10'],
  ['00.000', 7.1, '07.100'],
  ['&quot;Nr. &quot;000', 7, 'Nr. 007'],
  ['00\\ 00\\-0', 91853, '91 85-3'],
  ['General', 987.1, '987.1'],
  ['0.00E+00', 918500000013, '918500000013'],
  ['hh:mm', 0.4, '09:36'],
  ['mmmm\\ yyyy', 18384, 'Mai 1950'],
  ['[$-40C]mmmm yyyy', 18323, 'mars 1950'],
  ['mmm-yy', 18384, 'Mai 1950'],
  ['mm.yyyy', 18384, '05.1950'],
  ['yy', 18384, '1950'],
  ['dd.mm.yyyy', 18384, '01.05.1950'],
  ['m/d/yy', 18384, '1950-05-01'],
])('under the format %s, a field of text reads %d as “%s”', async (code, stored, shown) => {
  const styles = `<s><numFmt numFmtId="164" formatCode="${code}"/><cellXfs><xf numFmtId="164"/></cellXfs></s>`;
  const file = workbook(`<row>${text('Nr')}</row><row><c><v>${stored}</v></c></row>`, {
    'xl/styles.xml': styles,
  });
  expect((await read(file)).values).toEqual([{ number: shown }]);
});

test('a field of numbers or days reads the value, however little of it the cell shows', async () => {
  const file = workbook(
    `<row>${text('Gewicht')}${text('Datum')}</row><row><c><v>1.234</v></c><c s="1"><v>18390</v></c></row>`,
    { 'xl/styles.xml': '<s><cellXfs><xf numFmtId="1"/><xf numFmtId="17"/></cellXfs></s>' },
  );
  expect((await read(file)).values).toEqual([{ weight: 1234, day: '1950-05-07' }]);
});

test.each([
  ['an error', '<c t="e"><f>SQRT(-1)</f><v>#NUM!</v></c>', ['name']],
  ['an error of a later Excel', '<c t="e"><v>#BUSY!</v></c>', ['name']],
  ['no result', '<c><f>A1</f></c>', ['name']],
  ['an empty number', '<c><f>A1</f><v/></c>', ['name']],
  ['an empty text', '<c t="str"><f>""</f><v></v></c>', []],
])('a formula with %s', async (_, cell, faults) => {
  const filledDown = '<row><c r="C3"><f>A3</f></c></row>';
  const file = workbook(
    `<row>${text('Nr')}${text('Name')}</row><row>${text('1')}${cell}</row>${filledDown}`,
  );
  expect((await read(file)).faults).toEqual([faults]);
});

test.each(["1'927", '1,927', '1\u00a0927'])(
  'a year that a spreadsheet wrote as %s is read',
  async (year) => {
    expect((await read(`Name;Baujahr\nA;${year}`)).values).toEqual([{ name: 'A', built: 1927 }]);
  },
);

test('a formula is inert in an export and comes back unchanged, and -5 stays a number', async () => {
  const records = ['=1+1', '@x', '+41 79 123 45 67'].map((name) => ({ name, weight: -5000 }));
  const csv = toCsv(sheetOf(FIELDS, records, 'fr'));
  expect(csv).toContain("\r\n'=1+1;-5\r\n");
  expect((await read(csv)).values).toEqual(records);
});

test.each([writeCsv, writeXlsx])('whatever %p writes is read back', (write) => {
  const text = fc
    .string({ unit: fc.constantFrom(...'a07 ;,"\n\'=-<&_xü'), minLength: 1 })
    .filter((s) => s === s.trim());
  const day = fc.constantFrom('1891-05-01', '1900-02-28', '2027-01-31');
  const records = fc.array(
    fc.record({ name: text, day, weight: fc.integer({ min: -9999, max: 99_999 }) }),
    { minLength: 1 },
  );
  return fc.assert(
    fc.asyncProperty(records, async (list) => {
      const rows = list.map((row): OutputCell[] => [row.name, { day: row.day }, row.weight / 1000]);
      const sheet = await read(
        await buffer(write(['Name', 'Datum', 'Gewicht (t)'], Readable.from([rows]))),
      );
      expect([sheet.questions, sheet.values]).toEqual([[], list]);
    }),
    { seed: 7, numRuns: 60 },
  );
});

function declaringHugeParts() {
  const zip = Buffer.from(workbook(''));
  zip.writeUInt32LE(300 * 2 ** 20, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

test.each([
  ['empty', () => '\n;;\n'],
  ['no-table', () => '%PDF-1.7\n'],
  ['no-table', () => '<!doctype html><table>'],
  ['no-table', () => zipSync({ 'word/document.xml': strToU8('<a/>') })],
  ['no-table', () => Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex')],
  ['old-workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['damaged', () => workbook('').subarray(0, 100)],
  [
    'damaged',
    () =>
      Buffer.from(workbook('<row><c><v>1</v></c></row>')).map((byte, at, all) =>
        at === all.indexOf('1</v>') ? byte + 1 : byte,
      ),
  ],
  ['open-quote', () => 'Nr;Name\n1;"offen\n2;b\n'],
  ['too-large', () => Buffer.alloc(50 * 2 ** 20 + 1, 'a')],
  ['too-large-unpacked', declaringHugeParts],
  ['too-many-rows', () => `Nr\n${'1\n'.repeat(200_001)}`],
  ['too-many-cells', () => workbook('<row><c r="XFD1"><v>1</v></c></row>')],
])('names the cause: %s', async (cause, file) => {
  expect(await read(file()).catch((problem: Problem) => problem.code)).toBe(`table.${cause}`);
});

test('a choice may be cut short, as long as only one begins so', async () => {
  const fields = { kind: column('choice', 'Art|Kind|Type', '', { names: VEHICLE_KIND_NAMES }) };
  const sheet = await readSheet(Buffer.from('Art\nDampflok\nGüterwag.\nLocomotive\nD\n'), fields);
  expect(sheet.rows.map((row) => sheet.read(row).values['kind'])).toEqual([
    'steam',
    'wagon',
    undefined,
    undefined,
  ]);
});

test('a workbook is read by its relationships, and a sheet that is not chosen does not count', async () => {
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://x.example/${type}" Target="${target}"/>`;
  const parts = {
    '_rels/.rels': `<R>${relation('w', 'officeDocument', '/book/Main.xml')}</R>`,
    'book/main.xml':
      '<workbook><sheet name="Notizen" r:id="a"/><sheet name="Liste" r:id="b"/></workbook>',
    'book/_rels/main.xml.rels': `<R>${relation('a', 'worksheet', '../a.xml')}${relation('b', 'worksheet', 'b.xml')}${relation('s', 'sharedStrings', '/words.xml')}</R>`,
    'a.xml': '<worksheet><row><c r="XFD1"><v>1</v></c></row></worksheet>',
    'book/b.xml':
      '<worksheet><row><c t="s"><v>0</v></c></row><row><c t="s"><v>1</v></c></row></worksheet>',
    'words.xml': '<sst><si><t>Name</t></si><si><t>Bauma</t></si></sst>',
  };
  const zip = zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
  expect((await read(zip)).values).toEqual([{ name: 'Bauma' }]);
});
