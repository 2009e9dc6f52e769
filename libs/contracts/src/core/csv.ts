export type CsvCell = string | number | boolean | null | undefined;

/** A spreadsheet would run text that starts like this. An apostrophe before it keeps it text. */
const FORMULA = /^'*[=+\-@\t\r]/;

function cellOf(value: CsvCell): string {
  // 1.234 could be read as a thousand and more; 1.2340 cannot.
  if (typeof value === 'number' && /^-?[1-9]\d{0,2}\.\d{3}$/.test(String(value)))
    return `${value}0`;
  if (typeof value !== 'string') return String(value ?? '');
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[";\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Takes back what an export did to keep a text inert. */
export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

export const csvLine = (row: readonly CsvCell[]): string => `${row.map(cellOf).join(';')}\r\n`;

/** With semicolons and a byte order mark, as Excel in Switzerland expects. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  return `\uFEFF${rows.map(csvLine).join('')}`;
}
