import type { Content, TableCell } from 'pdfmake/interfaces';

export const INK = {
  accent: '#2f5d50',
  muted: '#5f6b66',
  rule: '#c9d1cd',
  alert: '#b3261e',
} as const;

export interface Column {
  readonly title: string;
  /** Points, `auto` (the default) or `*` for what remains. */
  readonly width?: number | 'auto' | '*';
  readonly numeric?: boolean;
}

export function heading(text: string): Content {
  return {
    text,
    fontSize: 12,
    bold: true,
    color: INK.accent,
    margin: [0, 14, 0, 4],
    headlineLevel: 1,
  };
}

/** Labels beside their values. A value that is missing shows as a dash. */
export function facts(
  rows: readonly (readonly [string, string | number | null | undefined])[],
): Content {
  const body = rows.map(([label, value]) => [
    { text: label, color: INK.muted },
    String(value ?? '') || '–',
  ]);
  return body.length === 0 ? [] : { table: { widths: [150, '*'], body }, layout: 'ruled' };
}

/** A table whose header repeats on each page. */
export function table(
  columns: readonly Column[],
  rows: readonly (readonly (string | number | null)[])[],
): Content {
  const cell = (
    value: string | number | null | undefined,
    { numeric }: Column,
    bold = false,
  ): TableCell => ({
    text: String(value ?? ''),
    alignment: numeric ? 'right' : 'left',
    bold,
  });
  const body = [
    columns.map((column) => cell(column.title, column, true)),
    ...rows.map((row) => columns.map((column, index) => cell(row[index], column))),
  ];
  return {
    table: { headerRows: 1, widths: columns.map(({ width }) => width ?? 'auto'), body },
    layout: 'ruled',
  };
}

/** Lines to sign on, side by side. */
export function signatures(...labels: string[]): Content {
  const line = (text: string): Content => ({
    table: {
      widths: ['*'],
      body: [[{ text, color: INK.muted, fontSize: 8, border: [false, true, false, false] }]],
    },
  });
  return { columns: labels.map(line), columnGap: 24, margin: [0, 40, 0, 0], unbreakable: true };
}
