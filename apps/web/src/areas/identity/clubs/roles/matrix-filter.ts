import type { Text } from '@remise/contracts';
import type { DraftRow } from './draft';
import { SOURCES } from './vocabulary';

export const KINDS = {
  overridden: {
    de: 'Anders als die Vorgabe',
    en: 'Differs from the default',
    fr: 'Diffère du défaut',
  },
  departs: {
    de: 'Anders als das Rollenblatt',
    en: 'Departs from the sheet',
    fr: 'S’écarte de la feuille',
  },
  ...SOURCES,
} satisfies Record<string, Text>;

/** As the address holds them; an empty one lets everything through. */
export type Filters = Readonly<Record<'q' | 'section' | 'role' | 'kind', string>>;

function isOfKind(row: DraftRow, kind: string): boolean {
  // A cell that has just been reset stays in view until it is saved.
  if (kind === 'overridden') return row.cells.some((cell) => cell.isPending || cell.isOverridden);
  return kind === 'departs' ? row.departures.length > 0 : !kind || row.source === kind;
}

export function filtered(
  rows: readonly DraftRow[],
  { q, section, role, kind }: Filters,
): DraftRow[] {
  const words = q.toLowerCase().split(/\s+/);
  return rows
    .map((row) =>
      role
        ? { ...row, cells: row.cells.filter(({ column }) => column.role === Number(role)) }
        : row,
    )
    .filter((row) => (!section || row.section === section) && isOfKind(row, kind))
    .filter((row) =>
      words.every((word) =>
        `${row.section} ${row.name} ${row.resource}`.toLowerCase().includes(word),
      ),
    );
}
