import { translate, type Translated } from '@remise/contracts';
import { formatCorrection, type Correctable } from '@remise/contracts/maintenance/corrections';
import { formatHours, formatKm } from '@remise/contracts/maintenance/formats';
import { METER_NAMES, type Amounts } from '@remise/contracts/maintenance/meters';
import { INK, heading, table, type Column, type Content } from '@remise/documents';
import type { Context } from '@remise/service';
import { PAPER_TEXTS } from './papers.texts';

export const wordsOf = ({ language }: Context): Translated<typeof PAPER_TEXTS> =>
  translate(PAPER_TEXTS, language);

/** A titled table. An empty one says so, since on a record that is a statement too. */
export function section(
  ctx: Context,
  title: string,
  columns: Column[],
  rows: (string | number | null)[][],
): Content {
  return [
    heading(title),
    rows.length > 0 ? table(columns, rows) : { text: wordsOf(ctx).none, color: INK.muted },
  ];
}

export function usageFacts(ctx: Context, { metres, minutes }: Amounts): [string, string][] {
  if (!ctx.can('vehicles.technical:view')) return [];
  const names = translate(METER_NAMES, ctx.language);
  return [
    [names.km, formatKm(metres)],
    [names.hours, formatHours(minutes)],
  ];
}

export const lines = (...texts: (string | false | null | undefined)[]): string =>
  texts.filter(Boolean).join('\n');

export const correctionLines = ({ language, club }: Context, entry: Correctable): string =>
  lines(...entry.corrections.map((one) => formatCorrection(one, language, club.timeZone)));
