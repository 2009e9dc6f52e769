import { Readable } from 'node:stream';
import { daysBetween, formatDay } from '@remise/contracts';
import { ZipFile } from 'yazl';
import { inChunks } from './slices';
import type { Batches, OutputCell } from './write-csv';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** Positions in `cellXfs`. */
const STYLE = { text: 1, date: 2, header: 3 };

const relations = (...targets: [type: string, target: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(
      ([type, target], n) =>
        `<Relationship Id="rId${n + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

const FIXED_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${PART_TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${PART_TYPE}.styles+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${PART_TYPE}.worksheet+xml"/></Types>`,
  '_rels/.rels': relations(['officeDocument', 'xl/workbook.xml']),
  'xl/_rels/workbook.xml.rels': relations(
    ['worksheet', 'worksheets/sheet1.xml'],
    ['styles', 'styles.xml'],
  ),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">
    <sheets><sheet name="Remise" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet ${MAIN}>
    <numFmts count="1"><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/></numFmts>
    <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
    <borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
    <cellXfs count="4"><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/>
    <xf numFmtId="164" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyFont="1"/></cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
};

const escaped = (text: string): string =>
  text
    .replace(
      /_(?=x[0-9a-f]{4}_)|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/giu,
      (sign) => `_x${sign.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    )
    .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Text is stored as text, so it is never a formula and keeps its leading zeros. */
function cellXml(cell: OutputCell, at: string, style: number): string {
  if (cell === '') return '';
  if (typeof cell === 'number') return `<c r="${at}"><v>${cell}</v></c>`;
  if (typeof cell === 'string')
    return `<c r="${at}" t="inlineStr" s="${style}"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
  // Excel has no dates before 1900, and miscounts that year's first two months.
  if (cell.day < '1900-03-01') return cellXml(formatDay(cell.day), at, style);
  return `<c r="${at}" s="${STYLE.date}"><v>${daysBetween('1899-12-30', cell.day)}</v></c>`;
}

/** A, B, … Z, AA */
function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** The format lets rows and cells go without their places, but not every reader does. */
function rowXml(cells: readonly OutputCell[], row: number, style = STYLE.text): string {
  const xml = cells.map((cell, column) => cellXml(cell, lettersOf(column) + row, style));
  return `<row r="${row}">${xml.join('')}</row>`;
}

async function* sheetXml(headers: readonly string[], batches: Batches): AsyncGenerator<Buffer> {
  yield Buffer.from(`${HEAD}<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">
     <pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>
     <cols><col min="1" max="${headers.length}" width="20" customWidth="1"/></cols>
     <sheetData>${rowXml(headers, 1, STYLE.header)}`);
  let number = 1;
  for await (const rows of batches) yield* inChunks(rows, (row) => rowXml(row, ++number));
  yield Buffer.from('</sheetData></worksheet>');
}

/** One sheet under a fixed header. Holds one batch of rows at a time, and packs on zlib's threads. */
export async function* writeXlsx(
  headers: readonly string[],
  batches: Batches,
): AsyncGenerator<Buffer> {
  const zip = new ZipFile();
  const packed = zip.outputStream as Readable;
  for (const [name, xml] of Object.entries(FIXED_PARTS))
    zip.addBuffer(Buffer.from(HEAD + xml), name);
  const sheet = Readable.from(sheetXml(headers, batches), { objectMode: false });
  sheet.on('error', (error) => packed.destroy(error));
  zip.addReadStream(sheet, 'xl/worksheets/sheet1.xml');
  zip.end();
  try {
    yield* packed;
  } finally {
    sheet.destroy();
  }
}
