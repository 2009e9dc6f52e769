import type { Mapping, Remembered } from '@remise/contracts/archive/imports';
import type { SheetField, SheetFields } from '@remise/contracts/archive/sheets';
import type { Cell, Row } from './table';
import { folded, plainDigits, readValue } from './values';

const NOTE = /\s*(?:[([]([^()[\]]*)[)\]]|\sin\s+(\S+))\s*$/;
const SAMPLE_ROWS = 200;

/** The names of a field, the likeliest first. */
const namesOf = (name: string, { label, aliases = '' }: SheetField): string[] =>
  [...Object.values(label), ...aliases.split('|'), name].map(folded).filter(Boolean);

/** `Gewicht (t)` is read whole, and then without its note. */
const readingsOf = (header: Cell): string[] =>
  [String(header), String(header).slice(0, 200).normalize('NFKC').replace(NOTE, '')].map(folded);

/** Counts the cells of a row that name a field. */
export function headerCounter(fields: SheetFields): (cells: readonly Cell[]) => number {
  const names = new Set(Object.entries(fields).flatMap(([name, field]) => namesOf(name, field)));
  return (cells) => cells.filter((cell) => readingsOf(cell).some((text) => names.has(text))).length;
}

/** The unit that a header names, if the field has it. */
function unitIn(header: string, { units = {} }: SheetField): string | undefined {
  const [, bracketed, worded] = NOTE.exec(header.normalize('NFKC')) ?? [];
  const note = (bracketed ?? worded)?.trim().toLowerCase();
  return Object.keys(units).find((unit) => unit.toLowerCase() === note);
}

/** “Rollen” or “Art” may hold something else than Remise means by them. */
function suits(field: SheetField, cells: Cell[]): boolean {
  const { looksLike, type } = field;
  if (cells.length === 0 || (!looksLike && type !== 'choice' && type !== 'numbers')) return true;
  return cells.some((cell) =>
    looksLike ? looksLike.test(plainDigits(String(cell))) : 'value' in readValue(field, cell, {}),
  );
}

/** What was chosen for the same headers before, also that a column was left out. */
function recall(headers: readonly string[], { headers: earlier, mapping }: Remembered): Mapping[] {
  const isSameLayout = headers.every((header) => earlier.includes(header));
  return mapping.flatMap((entry) => {
    if (entry.column === null)
      return isSameLayout && headers.length === earlier.length ? [entry] : [];
    const header = earlier[entry.column];
    const column = header ? headers.indexOf(header) : -1;
    return column < 0 ? [] : [{ ...entry, column }];
  });
}

/** A column, or none, for each field: as given, else as remembered, else by the header's name. */
export function matchColumns(
  fields: SheetFields,
  { headers, rows }: { headers: readonly string[]; rows: readonly Row[] },
  given: readonly Mapping[] = [],
  remembered: readonly Remembered[] = [],
): Mapping[] {
  const chosen = new Map(given.map((entry) => [entry.field, entry]));
  for (const layout of remembered) {
    const taken = new Set([...chosen.values()].map(({ column }) => column));
    for (const entry of recall(headers, layout))
      if (!chosen.has(entry.field) && (entry.column === null || !taken.has(entry.column)))
        chosen.set(entry.field, entry);
  }
  const readings = headers.map(readingsOf);
  const sample = rows.slice(0, SAMPLE_ROWS);
  const offers = Object.entries(fields).flatMap(([name, field]) =>
    namesOf(name, field).flatMap((text, rank) =>
      readings.flatMap((ways, column) => {
        if (!ways.includes(text)) return [];
        const cells = sample.map((row) => row.cells[column] ?? '').filter((cell) => cell !== '');
        return suits(field, cells)
          ? [{ name, column, rank: Math.max(rank, 2) + ways.indexOf(text) / 2 }]
          : [];
      }),
    ),
  );
  for (const { name, column } of offers.sort((a, b) => a.rank - b.rank)) {
    const isTaken = [...chosen.values()].some((entry) => entry.column === column);
    if (!chosen.has(name) && !isTaken) chosen.set(name, { field: name, column });
  }
  return Object.entries(fields).map(([name, field]) => {
    const { column = null, unit } = chosen.get(name) ?? {};
    const named = column === null ? undefined : unitIn(headers[column] ?? '', field);
    return { field: name, column, unit: unit ?? named };
  });
}
