import { Problem, requestProblems } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/archive/import-problems';
import type { Counts } from '@remise/contracts/archive/imports';
import type { ClubRecord } from '@remise/service';
import { inSlices, type Row, type Sheet } from '@remise/tables';
import type { Importer, ImportRules, RowValues } from './importer';
import { Recogniser, changesOf } from './recognise';

const TOTAL = /^(total|summe|gesamt|sum):?$/i;

export interface Plan {
  readonly created: { row: Row; values: RowValues }[];
  readonly changed: { row: Row; before: ClubRecord; values: RowValues }[];
  readonly refused: { row: Row; problem: Problem }[];
  unchanged: number;
}

export const countsOf = ({ created, changed, unchanged, refused }: Plan): Counts => ({
  created: created.length,
  changed: changed.length,
  unchanged,
  refused: refused.length,
});

/** Decides what becomes of each row. The preview shows this, and the import carries it out. */
export async function planImport(
  importer: Importer,
  rules: ImportRules<ClubRecord>,
  sheet: Sheet,
): Promise<Plan> {
  const plan: Plan = { created: [], changed: [], refused: [], unchanged: 0 };
  const known = new Recogniser(importer);
  await inSlices(rules.records, (record) => known.learn(record));
  const seen = new Map<string, number>();
  const isTotal = (row: Row): boolean =>
    row === sheet.rows.at(-1) && TOTAL.test(String(row.cells.find(Boolean)));

  const each = <Entry extends { row: Row }>(
    entries: Entry[],
    step: (entry: Entry) => void,
  ): Promise<void> =>
    inSlices(entries, (entry) => {
      try {
        step(entry);
      } catch (problem) {
        if (!(problem instanceof Problem)) throw problem;
        const { row } = entry;
        plan.refused.push({ row, problem: isTotal(row) ? rowProblems.total() : problem });
      }
    });

  // Rows that are there already go first, so that no similar row takes their record from them.
  const open: Plan['created'] = [];
  await each(
    sheet.rows.map((row) => ({ row })),
    ({ row }) => {
      if (row.cells.length > sheet.headers.length) throw rowProblems.tooWide();
      const { values: read, faults: fields } = sheet.read(row);
      if (Object.keys(fields).length > 0)
        throw new Problem({ ...requestProblems.invalid().data, fields });
      const values = rules.read(read);
      const record = known.identical(values);
      if (!record) return void open.push({ row, values });
      known.claim(record, row.number);
      seen.set(row.cells.join('\0'), row.number);
      plan.unchanged++;
    },
  );

  await each(open, ({ row, values: read }) => {
    const text = row.cells.join('\0');
    if (seen.has(text)) throw rowProblems.repeated({ row: seen.get(text) });
    if (isTotal(row)) throw rowProblems.total();
    const before = known.find(read);
    const wanted = before ? changesOf(importer, before, read) : read;
    known.checkFree(wanted);
    if (before) {
      rules.checkChange(before, wanted);
      known.claim(before, row.number);
      plan.changed.push({ row, before, values: wanted });
    } else plan.created.push({ row, values: rules.checkNew(wanted) });
    known.reserve(wanted, row.number);
    seen.set(text, row.number);
  });
  plan.refused.sort((a, b) => a.row.number - b.row.number);
  return plan;
}
