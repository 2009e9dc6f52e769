import type { Language, Text } from '@remise/contracts';
import { importProblems } from '@remise/contracts/data/import-problems';
import type { ImportSettings, Mapping, Remembered } from '@remise/contracts/data/imports';
import type { SheetField, SheetFields } from '@remise/contracts/data/sheets';
import { matchColumns } from './match';
import { readTable, type Table } from './read-table';
import { dateOrderOf, decimalOf, settle } from './spellings';
import type { Row } from './table';
import { VALUE_FAULTS, readValue, splitUnit } from './values';

export interface SheetColumn {
  readonly name: string;
  readonly field: SheetField;
  readonly column: number;
  readonly unit?: string;
}

/** A table whose columns are matched to fields. */
export interface Sheet extends Table {
  readonly settings: ImportSettings & { mapping: Mapping[] };
  readonly columns: readonly SheetColumn[];
  read(row: Row): { values: Record<string, unknown>; faults: Record<string, Text> };
}

/** A sheet as plain data, without its rows. */
export type SheetHead = Omit<Sheet, 'rows' | 'columns' | 'read'>;

const columnsOf = (fields: SheetFields, mapping: readonly Mapping[]): SheetColumn[] =>
  mapping.flatMap(({ field: name, column, unit }): SheetColumn[] =>
    column === null
      ? []
      : [{ name, field: fields[name] as SheetField, column, unit: unit || undefined }],
  );

export function sheetFrom(head: SheetHead, rows: readonly Row[], fields: SheetFields): Sheet {
  const columns = columnsOf(fields, head.settings.mapping);
  const read: Sheet['read'] = ({ cells, faults }) => {
    const row: ReturnType<Sheet['read']> = { values: {}, faults: {} };
    for (const { name, field, column, unit } of columns) {
      const fault = faults?.[column];
      const reading = fault
        ? { fault: VALUE_FAULTS[fault] }
        : readValue(field, cells[column] ?? '', head.settings, unit);
      if ('fault' in reading) row.faults[name] = reading.fault;
      else if (reading.value !== undefined) row.values[name] = reading.value;
    }
    return row;
  };
  return { ...head, rows, columns, read };
}

/** A field of text gets what its cells show. A formula that is filled down a column nobody reads makes no row. */
function asRead(rows: readonly Row[], columns: readonly SheetColumn[]): Row[] {
  const mapped = new Set(columns.map(({ column }) => column));
  const texts = new Set(
    columns.flatMap(({ field, column }) => (['text', 'list'].includes(field.type) ? column : [])),
  );
  const isBlank = ({ cells, faults }: Row): boolean =>
    !!faults && cells.every((cell, at) => cell === '' || (!!faults[at] && !mapped.has(at)));
  return rows
    .filter((row) => !isBlank(row))
    .map((row) => {
      if (!row.shown) return row;
      const { shown, cells, ...rest } = row;
      return { ...rest, cells: cells.map((cell, at) => (texts.has(at) && shown[at]) || cell) };
    });
}

function checkMapping(fields: SheetFields, { headers }: Table, mapping: readonly Mapping[]): void {
  for (const [index, { field, column, unit }] of mapping.entries()) {
    const isKnown =
      Object.hasOwn(fields, field) && (!unit || Object.hasOwn(fields[field]?.units ?? {}, unit));
    if (!isKnown || (column ?? 0) >= headers.length)
      throw importProblems.badMapping({ field }).at(`settings.mapping.${index}`);
  }
}

function* textsIn(
  { rows }: Table,
  columns: readonly SheetColumn[],
  type: SheetField['type'],
): Generator<{ row: number; text: string }> {
  for (const { field, column } of columns.filter((each) => each.field.type === type))
    for (const { number, cells } of rows) {
      const cell = cells[column];
      if (typeof cell === 'string' && cell) yield { row: number, text: splitUnit(field, cell)[0] };
    }
}

/** Reads a file, and detects each setting that is not given. What stays in doubt becomes a question. */
export async function readSheet(
  bytes: Buffer,
  fields: SheetFields,
  given: ImportSettings = {},
  remembered: readonly Remembered[] = [],
  language?: Language,
): Promise<Sheet> {
  const table = await readTable(bytes, fields, given, language);
  checkMapping(fields, table, given.mapping ?? []);
  const mapping = matchColumns(fields, table, given.mapping, remembered);
  const columns = columnsOf(fields, mapping);
  const dates = await settle(textsIn(table, columns, 'day'), dateOrderOf);
  const numbers = await settle(textsIn(table, columns, 'number'), decimalOf);
  const spellings = {
    dateOrder: given.dateOrder ?? dates.way,
    decimal: given.decimal ?? numbers.way,
  };
  const questions = [...table.questions];
  for (const [setting, { doubt }] of [
    ['dateOrder', dates],
    ['decimal', numbers],
  ] as const)
    if (doubt && !spellings[setting])
      questions.push({ setting, row: doubt.row, example: doubt.text });
  const { headers, sheets } = table;
  const settings = { ...given, ...table.settings, ...spellings, mapping };
  return sheetFrom({ headers, sheets, settings, questions }, asRead(table.rows, columns), fields);
}
