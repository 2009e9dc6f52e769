import type { SheetColumn } from './read-sheet';
import { inSlices } from './slices';
import { readNumber } from './spellings';
import type { Caption, Cell, Row } from './table';
import { folded, splitUnit } from './values';

const TOTAL =
  /^((zwischen|sub|sous|gesamt|grand|end)[- ]?)?(total|totaux|summe|somme|sum|gesamt|ergebnis|insgesamt|übertrag)(?!\p{L})[\s:.]*/iu;
/** Stand 31.12.2026, Seite 2, Quelle: …, Personenwagen: and --- Dampf --- */
const REMARK =
  /^(stand|stichtag|gedruckt|erstellt|as of|as at|printed|[ée]tat|imprimé)(?!\p{L}).{0,12}\d{4}(?!\d).{0,9}$|^(seite|page) \d+( ?(\/|von|of|de) ?\d+)?$|^(quelle|source|legende|hinweis|anmerkung):|:$|^[-=*#_~`]{2}/iu;
/** The names of groups in fleet and member lists, folded. */
const GROUP =
  /(lokomotiven|loks|fahrzeuge|mitglieder|locomotives|coaches|wagons|vehicles|members|voitures|vehicules|membres)$|^(personen|guter|dienst|reisezug|gepack|trieb|tram|anhange)?wagen$/;
/** Among rows with this many cells, a lone word is a heading. */
const FULL_ROW = 3;

const filledIn = ({ cells }: Row): Cell[] => cells.filter((cell) => cell !== '');
const hasDigit = (cell: Cell | undefined): boolean => /\d/.test(String(cell));

/** Adds up the columns of numbers, to tell "Total Dampf" from an oil of that name. */
class Sums {
  private readonly whole = new Map<number, number>();
  private readonly section = new Map<number, number>();

  constructor(private readonly columns: readonly SheetColumn[]) {}

  add(row: Row): void {
    for (const [column, value] of this.numbersIn(row))
      for (const sums of [this.whole, this.section])
        sums.set(column, (sums.get(column) ?? 0) + value);
  }

  areIn(row: Row): boolean {
    return this.numbersIn(row).some(([column, value]) =>
      [this.whole, this.section].some((sums) => Math.abs((sums.get(column) ?? NaN) - value) < 1e-6),
    );
  }

  endSection(): void {
    this.section.clear();
  }

  private numbersIn({ cells }: Row): [column: number, value: number][] {
    return this.columns.flatMap(({ column, field }) => {
      const cell = field.type === 'number' ? cells[column] : undefined;
      const value = cell ? readNumber(splitUnit(field, String(cell))[0], 0) : undefined;
      return value ? [[column, value] as [number, number]] : [];
    });
  }
}

/** Whether, in this table, a word that stands alone above a fuller row heads a section. */
function hasSections(rows: readonly Row[], lone: readonly Row[]): boolean {
  const [first] = lone;
  const fuller = rows.filter((row) => filledIn(row).length > 1);
  if (!first || fuller.length < Math.max(lone.length, 2)) return false;
  const column = first.cells.length - 1;
  return (
    (first === rows[0] && lone.length > 1) ||
    fuller.every(({ cells }) => hasDigit(cells[column])) ||
    fuller.every((row) => filledIn(row).length >= FULL_ROW)
  );
}

/** Finds rows of totals, headings, repeated headers and remarks, wherever they stand. */
export async function captionsIn(
  { headers, rows }: { headers: readonly string[]; rows: readonly Row[] },
  columns: readonly SheetColumn[],
): Promise<Map<Row, Caption>> {
  const captions = new Map<Row, Caption>();
  const sums = new Sums(columns);
  const hasNumbers = columns.some(({ field }) => field.type === 'number');
  const lone: Row[] = [];
  let afterTotal: Row[] | undefined;
  await inSlices(rows.entries(), ([index, row]) => {
    const filled = filledIn(row);
    const label = String(filled[0]).slice(0, 200);
    const rest = TOTAL.test(label) ? label.replace(TOTAL, '') : undefined;
    const isAlone = filled.length === 1;
    const isTotal =
      rest !== undefined &&
      (!/^\p{L}/u.test(rest) ||
        sums.areIn(row) ||
        (!hasNumbers && filled.slice(1).every(hasDigit)));
    if (isTotal) {
      captions.set(row, 'total');
      sums.endSection();
      afterTotal = [];
    } else if (
      isAlone
        ? REMARK.test(label) ||
          (headers.length > 1 && !hasDigit(label) && GROUP.test(folded(label)))
        : row.cells.every((cell, column) => cell === '' || cell === headers[column])
    ) {
      captions.set(row, 'heading');
      sums.endSection();
    } else if (isAlone) {
      const next = rows[index + 1];
      if (next && filledIn(next).length > 1 && !hasDigit(label)) lone.push(row);
      if (headers.length > 1) afterTotal?.push(row);
    } else {
      sums.add(row);
      afterTotal = undefined;
    }
  });
  const records = rows.filter((row) => !captions.has(row));
  // Beside a heading that is known by its words, the other lone words are headings too.
  const isSectioned = captions.get(rows[0] as Row) === 'heading' || hasSections(records, lone);
  for (const row of [...(isSectioned ? lone : []), ...(afterTotal ?? [])])
    captions.set(row, 'heading');
  return captions;
}
