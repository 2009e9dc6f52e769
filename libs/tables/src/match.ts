import type { Mapping, Remembered } from '@remise/contracts/data/imports';
import type { SheetField, SheetFields } from '@remise/contracts/data/sheets';
import { decimalOf } from './spellings';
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

/** Whether the middle one of a column's numbers, read in this unit, is a value that such things have. */
function isPlausible(field: SheetField, cells: Cell[], unit: string): boolean {
  const values = cells
    .map((cell) => readValue(field, cell, {}, unit))
    .flatMap((read) => ('value' in read && read.value ? [read.value as number] : []))
    .sort((a, b) => a - b);
  const [middle, [least, most]] = [values[values.length >> 1], field.plausible ?? [0, Infinity]];
  // 12.500 is one of two numbers until the file's decimal mark is settled.
  const isOpen = cells.some((cell) => decimalOf(String(cell)) === 'either');
  return middle === undefined || isOpen || (middle >= least && middle <= most);
}

/** What was chosen for these headers before. In the same list, a column that was left out stays so. */
function recall(
  headers: readonly string[],
  { headers: earlier, mapping }: Remembered,
): { chosen: Mapping[]; leftOut: number[] } {
  const chosen = mapping.flatMap((entry) => {
    const header = earlier[entry.column ?? -1];
    const column = header ? headers.indexOf(header) : -1;
    return column < 0 ? [] : [{ ...entry, column }];
  });
  // It may have gained columns, as the file of an import's skipped rows has.
  const isSameList = earlier.every((header) => !header || headers.includes(header));
  const leftOut = earlier
    .filter((header, index) => header && !mapping.some(({ column }) => column === index))
    .map((header) => headers.indexOf(header));
  return { chosen, leftOut: isSameList ? leftOut : [] };
}

/** A column, or none, for each field: as given, else as remembered, else by the header's name. */
export function matchColumns(
  fields: SheetFields,
  { headers, rows }: { headers: readonly string[]; rows: readonly Row[] },
  given: readonly Mapping[] = [],
  remembered: readonly Remembered[] = [],
): Mapping[] {
  const chosen = new Map(given.map((entry) => [entry.field, entry]));
  const taken = new Set(given.map(({ column }) => column));
  const sample = rows.slice(0, SAMPLE_ROWS);
  const cellsIn = (column: number): Cell[] =>
    sample.map((row) => row.cells[column] ?? '').filter((cell) => cell !== '');
  const choose = (entry: Mapping): void => {
    if (chosen.has(entry.field) || taken.has(entry.column)) return;
    chosen.set(entry.field, entry);
    taken.add(entry.column);
  };
  for (const layout of remembered) {
    const earlier = recall(headers, layout);
    for (const { unit, ...entry } of earlier.chosen) {
      const field = fields[entry.field];
      const fits = field && unit && isPlausible(field, cellsIn(entry.column ?? 0), unit);
      choose({ ...entry, unit: fits ? unit : undefined });
    }
    for (const column of earlier.leftOut) taken.add(column);
  }
  const readings = headers.map(readingsOf);
  const offers = Object.entries(fields).flatMap(([name, field]) =>
    namesOf(name, field).flatMap((text, rank) =>
      readings.flatMap((ways, column) => {
        if (!ways.includes(text)) return [];
        return suits(field, cellsIn(column))
          ? [{ name, column, rank: Math.max(rank, 2) + ways.indexOf(text) / 2 }]
          : [];
      }),
    ),
  );
  for (const { name, column } of offers.sort((a, b) => a.rank - b.rank))
    choose({ field: name, column });
  return Object.entries(fields).map(([name, field]) => {
    const { column = null, unit } = chosen.get(name) ?? {};
    const named = column === null ? undefined : unitIn(headers[column] ?? '', field);
    return { field: name, column, unit: unit ?? named };
  });
}
