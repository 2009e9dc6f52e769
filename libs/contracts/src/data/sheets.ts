import type { Permission } from '@remise/authz';
import { defineTexts, formatDay, formatNumber, type Language, type Text } from '..';

/** A field as a column of a spreadsheet. Imports and exports share it, so one reads the other. */
export interface SheetField {
  readonly label: Text;
  readonly type: 'text' | 'number' | 'year' | 'day' | 'flag' | 'choice' | 'list' | 'numbers';
  /** Further headers that mean this field, the likeliest first, with `|` between them. */
  readonly aliases?: string;
  /** A column is matched by its header only if a value in it looks like this. */
  readonly looksLike?: RegExp;
  /** A text of digits, which loses what a spreadsheet adds to a number. */
  readonly isDigits?: boolean;
  /** Each unit, with its decimal places down to the stored whole number. The first is the usual one. */
  readonly units?: Readonly<Record<string, number>>;
  /** Where stored values lie. A unit that is remembered is dropped if it leads outside. */
  readonly plausible?: readonly [least: number, most: number];
  /** Further words for its choices. */
  readonly synonyms?: Readonly<Record<string, string>>;
  readonly names?: Readonly<Record<string, Text>>;
  /** Its sum means something. */
  readonly isTotalled?: boolean;
  /** The right to see it in a data view. */
  readonly needs?: Permission;
}
export type SheetFields = Readonly<Record<string, SheetField>>;

export const FLAG_NAMES = defineTexts({
  true: { de: 'Ja', en: 'Yes', fr: 'Oui' },
  false: { de: 'Nein', en: 'No', fr: 'Non' },
});

/** `column('text', 'Ort|Town|Localité', 'Wohnort|City')` */
export function column(
  type: SheetField['type'],
  label: Text | `${string}|${string}|${string}`,
  aliases = '',
  rest: Partial<SheetField> = {},
): SheetField {
  if (typeof label !== 'string') return { type, label, aliases, ...rest };
  const [de = '', en = '', fr = ''] = label.split('|');
  return { type, label: { de, en, fr }, aliases, ...rest };
}

export const unitOf = ({ units = {} }: SheetField): string => Object.keys(units)[0] ?? '';

export const scaleOf = (field: SheetField, unit = unitOf(field)): number =>
  field.units?.[unit] ?? 0;

/** `Gewicht (t)` */
export function headerOf(field: SheetField, language: Language): string {
  const unit = unitOf(field);
  return unit ? `${field.label[language]} (${unit})` : field.label[language];
}

/** A stored value as an export holds it. */
export function cellOf(field: SheetField, value: unknown, language: Language): string | number {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return value / 10 ** scaleOf(field);
  if (Array.isArray(value)) return value.join(', ');
  const text = String(value);
  if (field.type === 'day') return formatDay(text);
  const names: SheetField['names'] = field.type === 'flag' ? FLAG_NAMES : field.names;
  return names?.[text]?.[language] ?? text;
}

/** A stored value as a page or a paper shows it. */
export function shownAs(field: SheetField, value: unknown, language: Language): string {
  const cell = cellOf(field, value, language);
  return typeof cell === 'number' && field.type === 'number' ? formatNumber(cell) : String(cell);
}

/** Records as a header and rows. A field that none of them has, or the reader may not see, is left out. */
export function sheetOf(
  fields: SheetFields,
  records: readonly object[],
  language: Language,
): (string | number)[][] {
  const rows = records as readonly Record<string, unknown>[];
  const present = Object.entries(fields).filter(
    ([name]) => rows.length === 0 || rows.some((row) => row[name] !== undefined),
  );
  return [
    present.map(([, field]) => headerOf(field, language)),
    ...rows.map((row) => present.map(([name, field]) => cellOf(field, row[name], language))),
  ];
}
