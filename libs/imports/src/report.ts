import {
  csvLine,
  defineTexts,
  inEachLanguage,
  toCsv,
  type Language,
  type Problem,
} from '@remise/contracts';
import { IMPORT_FIELDS } from '@remise/contracts/data/import-fields';
import { importProblems } from '@remise/contracts/data/import-problems';
import type { ImportKind, Preview, PreviewRow } from '@remise/contracts/data/imports';
import { shownAs, type SheetFields } from '@remise/contracts/data/sheets';
import { inSlices, type Sheet } from '@remise/tables';
import type { RowValues } from './importer';
import { countsOf, type Plan } from './plan';

const SHOWN_ROWS = 50;
const SHOWN_LENGTH = 80;

const t = defineTexts({
  row: { de: 'Zeile der Datei', en: 'Row in the file', fr: 'Ligne du fichier' },
  fault: { de: 'Fehler', en: 'Fault', fr: 'Erreur' },
});

const short = (value: unknown): string => {
  const text = String(value ?? '');
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
};

/** A refusal's messages by field. `tags.3` counts as `tags`. */
function faultsOf(problem: Problem, language: Language): Map<string, string> {
  const errors = Object.entries(problem.details(language).errors ?? {});
  return new Map(errors.map(([path, message]) => [path.split('.')[0] ?? '', message]));
}

/** A refusal as one sentence that names its fields. */
function causeOf(kind: ImportKind, problem: Problem, language: Language): string {
  const fields: SheetFields = IMPORT_FIELDS[kind];
  const named = [...faultsOf(problem, language)].map(([name, message]) =>
    [fields[name]?.label[language], message].filter(Boolean).join(': '),
  );
  return named.join(' ') || problem.details(language).detail;
}

export function previewOf(kind: ImportKind, sheet: Sheet, plan: Plan, language: Language): Preview {
  const cellsOf = (values: RowValues, before?: object): PreviewRow['cells'] =>
    sheet.columns.map(({ name, field }) => {
      const [value, earlier] = [values[name], (before as RowValues | undefined)?.[name]];
      const show = (shown: unknown): string => short(shownAs(field, shown, language));
      const isChanged = before !== undefined && value !== undefined;
      return {
        field: name,
        value: show(value ?? earlier),
        before: isChanged ? show(earlier) : undefined,
      };
    });
  const refused = plan.refused.slice(0, SHOWN_ROWS).map(({ row, before, problem }): PreviewRow => {
    const faults = faultsOf(problem, language);
    const { values } = sheet.read(row);
    const cells = sheet.columns.map(({ name, column, field }) => {
      const show = (from?: object): string =>
        short(shownAs(field, (from as RowValues | undefined)?.[name], language));
      return {
        field: name,
        value: short(row.cells[column]),
        before:
          before && name in values && show(before) !== show(values) ? show(before) : undefined,
        fault: faults.get(name),
      };
    });
    const isShown = faults.size > 0 && cells.filter(({ fault }) => fault).length === faults.size;
    return {
      row: row.number,
      outcome: 'refused',
      code: problem.code,
      cells,
      fault: isShown ? undefined : causeOf(kind, problem, language),
    };
  });
  const accepted = (outcome: 'created' | 'changed'): PreviewRow[] =>
    plan[outcome].slice(0, SHOWN_ROWS).map((entry) => ({
      row: entry.row.number,
      outcome,
      cells: cellsOf(entry.values, 'before' in entry ? (entry.before as object) : undefined),
    }));
  const head = sheet.rows.slice(0, SHOWN_ROWS);
  const columns = sheet.headers.map((header, index) => ({
    header,
    example: short(head.map(({ cells }) => cells[index] ?? '').find((cell) => cell !== '')),
  }));
  const { settings, sheets, questions } = sheet;
  const rows = [...refused, ...accepted('changed'), ...accepted('created')];
  return { settings, sheets, questions, columns, counts: countsOf(plan), rows };
}

/** Refuses an import that would have to guess, or to leave rows out unasked. */
export function checkPlan(
  kind: ImportKind,
  sheet: Sheet,
  { refused }: Plan,
  skipBadRows: boolean,
): void {
  const [question] = sheet.questions;
  if (question) throw importProblems.ambiguous(question).at(`settings.${question.setting}`);
  if (sheet.columns.length === 0) throw importProblems.noColumns().at('settings.mapping');
  const forbidden = refused.find(({ problem }) => problem.status === 403);
  const first = forbidden ?? refused[0];
  if (!first || skipBadRows) return;
  throw importProblems[forbidden ? 'forbiddenRows' : 'badRows']({
    count: refused.length,
    row: first.row.number,
    cause: inEachLanguage((language) => causeOf(kind, first.problem, language)),
  });
}

/** The refused rows as they were, so that they can be mended and handed in again. */
export async function skippedRows(
  kind: ImportKind,
  { headers }: Sheet,
  { refused }: Plan,
  language: Language,
): Promise<string> {
  const width = refused.reduce((most, { row }) => Math.max(most, row.cells.length), headers.length);
  const padded = <T>(cells: readonly T[]): (T | undefined)[] =>
    Array.from({ length: width }, (_, index) => cells[index]);
  let csv = toCsv([[...padded(headers), t.row[language], t.fault[language]]]);
  await inSlices(refused, ({ row, problem }) => {
    csv += csvLine([...padded(row.cells), row.number, causeOf(kind, problem, language)]);
  });
  return csv;
}
