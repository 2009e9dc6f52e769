import { IMPORT_LIMITS } from '@remise/contracts/data/imports';
import { relationshipsOf } from './package-parts';
import { Rows, tableProblems, tooManyCells, type Cell, type Row } from './table';
import { Workbook, type XmlVisitor } from './workbook';

const DAY_MS = 86_400_000;
/** The built-in number formats that show a date. */
const DATE_FORMATS = new Set(['14', '15', '16', '17', '22']);

const unescaped = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Excel counts a 29 February 1900 that never was. */
function dayOfSerial(serial: number, from1904: boolean): Cell {
  const epoch = from1904
    ? Date.UTC(1904, 0, 1)
    : Date.UTC(1899, 11, serial > 0 && serial < 61 ? 31 : 30);
  const date = new Date(epoch + Math.floor(serial) * DAY_MS);
  return Number.isNaN(date.getTime()) ? serial : date.toISOString().slice(0, 10);
}

function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? '';
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Joins the runs of a rich text, without its phonetic notes. */
class RichText {
  private text = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 't' && !this.isPhonetic) this.text += text;
  }

  take(): string {
    const text = unescaped(this.text);
    this.text = '';
    return text;
  }
}

async function visitIfThere(book: Workbook, part: string, visitor: XmlVisitor): Promise<void> {
  if (book.has(part)) await book.visit(part, visitor);
}

async function sharedStrings(book: Workbook, part: string): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await visitIfThere(book, part, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

/** For each cell style: whether it shows a date, or to how many digits it pads with zeros. */
async function numberStyles(book: Workbook, part: string): Promise<('date' | number)[]> {
  const codes = new Map<string, string>();
  const styles: ('date' | number)[] = [];
  let isOfCells = false;
  await visitIfThere(book, part, {
    open(name, { numFmtId = '', formatCode = '' }): void {
      if (name === 'numFmt') codes.set(numFmtId, formatCode.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
      if (name === 'cellXfs') isOfCells = true;
      if (name !== 'xf' || !isOfCells) return;
      const code = codes.get(numFmtId) ?? '';
      const isDate = DATE_FORMATS.has(numFmtId) || /[dy]/i.test(code);
      styles.push(isDate ? 'date' : /^0{2,20}$/.test(code) ? code.length : 0);
    },
    close: (name) => (isOfCells &&= name !== 'cellXfs'),
  });
  return styles;
}

interface Contents {
  readonly sheets: [name: string, part: string][];
  readonly from1904: boolean;
  readonly strings: string;
  readonly styles: string;
}

/** Parts may lie anywhere in the file. Its relationships say where. */
async function contents(book: Workbook): Promise<Contents> {
  const main =
    (await relationshipsOf(book, '')).find(({ type }) => type === 'officeDocument')?.part ??
    'xl/workbook.xml';
  if (!book.has(main)) throw tableProblems.noTable();
  const parts = await relationshipsOf(book, main);
  const partOf = (wanted: string): string =>
    parts.find(({ type }) => type === wanted)?.part ?? `xl/${wanted}.xml`;
  const sheets: Contents['sheets'] = [];
  let [isWorkbook, from1904] = [false, false];
  await book.visit(main, {
    open(name, attributes): void {
      isWorkbook ||= name === 'workbook';
      if (name === 'workbookPr') from1904 ||= /^(1|true)$/.test(attributes['date1904'] ?? '');
      if (name !== 'sheet' || /hidden/i.test(attributes['state'] ?? '')) return;
      const wanted = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      sheets.push([attributes['name'] ?? '', parts.find(({ id }) => id === wanted)?.part ?? '']);
    },
  });
  if (!isWorkbook) throw tableProblems.noTable();
  return { sheets, from1904, strings: partOf('sharedStrings'), styles: partOf('styles') };
}

export interface Sheets {
  readonly names: string[];
  rowsOf(sheet: number): Promise<Row[]>;
}

/** The visible sheets. A formula gives the value that was last calculated. */
export async function readXlsx(bytes: Buffer): Promise<Sheets> {
  const book = new Workbook(bytes);
  const { sheets, from1904, ...parts } = await contents(book);
  const strings = await sharedStrings(book, parts.strings);
  const styles = await numberStyles(book, parts.styles);

  function valueOf(stored: string, type = 'n', style = '0'): Cell {
    if (type === 's') return strings[Number(stored)] ?? '';
    if (type === 'b') return stored === '1' ? 'true' : 'false';
    if (type !== 'n' || stored === '') return unescaped(stored);
    // Excel shows 15 digits; what lies beyond is binary noise.
    const number = Number(Number(stored).toPrecision(15));
    const shown = styles[Number(style)];
    if (shown === 'date') return dayOfSerial(number, from1904);
    return shown && Number.isInteger(number) && number >= 0
      ? String(number).padStart(shown, '0')
      : number;
  }

  async function rowsOf(sheet: number): Promise<Row[]> {
    const rows = new Rows();
    const rich = new RichText();
    let [number, column, stored] = [0, -1, ''];
    let cells: Cell[] = [];
    let cell: Record<string, string | undefined> = {};
    await book.visit(sheets[sheet]?.[1] ?? '', {
      open(name, attributes): void {
        const { r } = attributes;
        if (name === 'row') [number, column, cells] = [Number(r) || number + 1, -1, []];
        else if (name === 'c')
          [cell, column, stored] = [attributes, r ? columnOf(r) : column + 1, ''];
        else rich.open(name);
      },
      close(name, text): void {
        if (name === 'v') stored = text;
        else if (name === 'row') rows.add(number, cells);
        else if (name !== 'c') rich.close(name, text);
        else {
          const value =
            cell['t'] === 'inlineStr' ? rich.take() : valueOf(stored, cell['t'], cell['s']);
          if (value === '') return;
          if (column >= IMPORT_LIMITS.columns) throw tooManyCells();
          while (cells.length < column) cells.push('');
          cells[column] = value;
        }
      },
    });
    return rows.all;
  }
  return { names: sheets.map(([name]) => name), rowsOf };
}
