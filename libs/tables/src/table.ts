import { defineProblems, formatNumber } from '@remise/contracts';
import { IMPORT_LIMITS } from '@remise/contracts/data/imports';

/** Only a workbook's cells can be numbers. Its dates arrive as `YYYY-MM-DD`. */
export type Cell = string | number;

export type FormulaFault = 'error' | 'uncalculated';

/** A row that speaks about the records and is none itself. */
export type Caption = 'total' | 'heading';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  /** How many empty cells stood after the last, if any did. */
  readonly trailing?: number;
  /** By column, what a workbook's cells show where that is not their value: 987.10, or Mai 1950. */
  readonly shown?: Readonly<Record<number, string>>;
  /** By column, the formulas that have no usable result. */
  readonly faults?: Readonly<Record<number, FormulaFault>>;
  readonly caption?: Caption;
}

/** The header is looked for in this many rows. */
export const HEAD_ROWS = 30;
const MAX_CELLS = 20_000_000;
/** More than the largest CSV holds. A workbook can name one long text in any number of cells. */
const MAX_CHARACTERS = 60_000_000;

export const tableProblems = defineProblems('table', {
  noTable: {
    status: 422,
    de: 'Diese Datei ist keine Tabelle im Format CSV oder XLSX. Speichern Sie sie in Ihrer Tabellenkalkulation in einem der beiden.',
    en: 'This file is not a table in CSV or XLSX. Save it as one of those in your spreadsheet program.',
    fr: 'Ce fichier n’est pas un tableau CSV ou XLSX. Enregistrez-le dans l’un de ces formats depuis votre tableur.',
  },
  oldWorkbook: {
    status: 422,
    de: 'Das ist eine alte Office-Datei (.xls) oder eine mit Passwort. Speichern Sie sie als XLSX ohne Passwort.',
    en: 'This is an old Office file (.xls), or one with a password. Save it as XLSX without a password.',
    fr: 'C’est un ancien fichier Office (.xls) ou un fichier protégé. Enregistrez-le en XLSX sans mot de passe.',
  },
  damaged: {
    status: 422,
    de: 'Diese Arbeitsmappe ist beschädigt oder unvollständig.',
    en: 'This workbook is damaged or incomplete.',
    fr: 'Ce classeur est endommagé ou incomplet.',
  },
  empty: {
    status: 422,
    de: 'Die Tabelle ist leer.',
    en: 'The table is empty.',
    fr: 'Le tableau est vide.',
  },
  openQuote: {
    status: 422,
    de: 'In Zeile {row} beginnt ein Anführungszeichen, das nie geschlossen wird.',
    en: 'A quotation mark opens in row {row} and is never closed.',
    fr: 'Un guillemet s’ouvre à la ligne {row} et n’est jamais fermé.',
  },
  tooLarge: {
    status: 413,
    de: 'Die Datei ist grösser als {limit} MB. Bitte teilen Sie sie auf.',
    en: 'The file is larger than {limit} MB. Please split it.',
    fr: 'Le fichier dépasse {limit} Mo. Veuillez le diviser.',
  },
  tooLargeUnpacked: {
    status: 413,
    de: 'Die Arbeitsmappe ist entpackt grösser als {limit} MB. Bitte teilen Sie sie auf.',
    en: 'Unpacked, the workbook is larger than {limit} MB. Please split it.',
    fr: 'Décompressé, le classeur dépasse {limit} Mo. Veuillez le diviser.',
  },
  tooManyRows: {
    status: 413,
    de: 'Die Tabelle hat mehr als {limit} Zeilen. Bitte teilen Sie sie auf.',
    en: 'The table has more than {limit} rows. Please split it.',
    fr: 'Le tableau a plus de {limit} lignes. Veuillez le diviser.',
  },
  tooMuchText: {
    status: 413,
    de: 'Die Zellen der Tabelle enthalten zusammen mehr als {limit} Zeichen. Bitte teilen Sie sie auf.',
    en: 'The table’s cells hold more than {limit} characters in all. Please split it.',
    fr: 'Les cellules du tableau contiennent plus de {limit} caractères en tout. Veuillez le diviser.',
  },
  tooManyCells: {
    status: 413,
    de: 'Die Tabelle hat mehr als {columns} Spalten oder {cells} Zellen. Bitte löschen Sie unnötige Spalten.',
    en: 'The table has more than {columns} columns or {cells} cells. Please delete the columns you do not need.',
    fr: 'Le tableau a plus de {columns} colonnes ou {cells} cellules. Veuillez supprimer les colonnes inutiles.',
  },
});

export const tooManyRows = (): Error =>
  tableProblems.tooManyRows({ limit: formatNumber(IMPORT_LIMITS.rows) });

export const tooManyCells = (): Error =>
  tableProblems.tooManyCells({ columns: IMPORT_LIMITS.columns, cells: formatNumber(MAX_CELLS) });

/** Gathers the rows that hold something, and refuses as soon as there are too many. */
export class Rows {
  readonly all: Row[] = [];
  private cellCount = 0;
  private characters = 0;

  add(number: number, read: readonly Cell[], notes?: Pick<Row, 'shown' | 'faults'>): void {
    for (const cell of read) if (typeof cell === 'string') this.characters += cell.length;
    if (notes?.shown) for (const text of Object.values(notes.shown)) this.characters += text.length;
    if (this.characters > MAX_CHARACTERS)
      throw tableProblems.tooMuchText({ limit: formatNumber(MAX_CHARACTERS) });
    const cells = read.map((cell) => (typeof cell === 'string' ? cell.trim() : cell));
    while (cells.at(-1) === '') cells.pop();
    if (cells.length === 0) return;
    this.cellCount += cells.length;
    if (cells.length > IMPORT_LIMITS.columns || this.cellCount > MAX_CELLS) throw tooManyCells();
    const trailing = read.length - cells.length;
    this.all.push({ number, cells, ...(trailing > 0 && { trailing }), ...notes });
    if (this.all.length > IMPORT_LIMITS.rows + HEAD_ROWS) throw tooManyRows();
  }
}
