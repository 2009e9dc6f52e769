import { createHash } from 'node:crypto';
import { Problem, requestProblems } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/data/import-problems';
import { RENAMABLE_KINDS, type Counts } from '@remise/contracts/data/imports';
import { scaleOf, unitOf } from '@remise/contracts/data/sheets';
import type { ClubRecord } from '@remise/service';
import { inSlices, splitUnit, type Row, type Sheet } from '@remise/tables';
import type { Importer, ImportRules, RowValues } from './importer';
import { keyOf } from './keys';
import { Matches } from './matches';
import { changesOf } from './recognise';

export interface Plan {
  readonly created: { row: Row; values: RowValues }[];
  readonly changed: { row: Row; before: ClubRecord; values: RowValues }[];
  /** `before` is the record that the row was taken for, if any. */
  readonly refused: { row: Row; before?: ClubRecord; problem: Problem }[];
  unchanged: number;
}

export const countsOf = ({ created, changed, unchanged, refused }: Plan): Counts => ({
  created: created.length,
  changed: changed.length,
  unchanged,
  refused: refused.length,
});

/** The same refusal, with each limit in the unit in which the file has that number. */
function inFileUnits(problem: Problem, { columns }: Sheet, { cells }: Row): Problem {
  return columns.reduce((refusal, { name, field, column, unit: usual = unitOf(field) }) => {
    if (!field.units) return refusal;
    const [, unit = usual] = splitUnit(field, String(cells[column] ?? ''));
    return refusal.inUnit(name, scaleOf(field, unit), unit);
  }, problem);
}

/** What tells a row from every other. That of a long one is a digest, so that no text is held twice. */
function textOf({ cells }: Row): string {
  const text = cells.map(keyOf).join('\0');
  return text.length < 200 ? text : createHash('sha1').update(text).digest('base64');
}

function valuesOf(row: Row, sheet: Sheet, rules: ImportRules<ClubRecord>): RowValues {
  if (row.cells.length > sheet.headers.length) throw rowProblems.tooWide();
  const { values, faults: fields } = sheet.read(row);
  if (Object.keys(fields).length > 0)
    throw new Problem({ ...requestProblems.invalid().data, fields });
  return rules.read(values);
}

/**
 * Decides what becomes of each row. The preview shows this, and the import carries it out. The
 * records in `undone` were only ever made by an import that was taken back, and do not count.
 */
export async function planImport(
  importer: Importer,
  rules: ImportRules<ClubRecord>,
  sheet: Sheet,
  undone: ReadonlySet<string>,
): Promise<Plan> {
  const plan: Plan = { created: [], changed: [], refused: [], unchanged: 0 };
  const { allowRenaming = false } = sheet.settings;
  const matches = new Matches(importer, allowRenaming && RENAMABLE_KINDS.includes(importer.kind));
  await inSlices(rules.records, (record) => undone.has(record.id) || matches.learn(record));
  const seen = new Map<string, number>();

  const each = <Entry extends { row: Row; before?: ClubRecord }>(
    entries: Entry[],
    step: (entry: Entry) => void,
  ): Promise<void> =>
    inSlices(entries, (entry) => {
      try {
        step(entry);
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        const { row, before } = entry;
        const caption = before ? undefined : row.caption;
        const problem = caption ? rowProblems[caption]() : inFileUnits(error, sheet, row);
        plan.refused.push({ row, before, problem });
      }
    });

  // Rows that are there already go first, so that no similar row takes their record from them.
  const open: { row: Row; values: RowValues; before?: ClubRecord }[] = [];
  await each(
    sheet.rows.map((row) => ({ row })),
    ({ row }) => {
      const values = valuesOf(row, sheet, rules);
      const record = matches.identical(values);
      if (!record) return void open.push({ row, values });
      matches.take(row.number, {}, record);
      rules.recognised?.(record, values);
      seen.set(textOf(row), row.number);
      plan.unchanged++;
    },
  );

  await each(open, (entry) => {
    const { row, values } = entry;
    const text = textOf(row);
    if (seen.has(text)) throw rowProblems.repeated({ row: seen.get(text) });
    const before = (entry.before = matches.find(values));
    if (before) {
      const changes = changesOf(importer, before, values);
      matches.checkChange(before, values, changes);
      rules.checkChange(before, changes);
      rules.recognised?.(before, values);
      matches.take(row.number, changes, before);
      plan.changed.push({ row, before, values: changes });
    } else {
      const caption = row.caption;
      if (caption) throw rowProblems[caption]();
      matches.checkNew(values);
      plan.created.push({ row, values: rules.checkNew(values) });
      matches.take(row.number, values);
    }
    seen.set(text, row.number);
  });
  plan.refused.sort((a, b) => a.row.number - b.row.number);
  return plan;
}
