import {
  LANGUAGES,
  formatDay,
  formatInstant,
  formatMinutes,
  formatNumber,
} from '@remise/contracts';
import type { Language, Text } from '@remise/contracts';
import { LABELS } from '@remise/contracts/core/labels';
import { FLAG_NAMES } from '@remise/contracts/data/sheets';
import type { Change } from '@remise/contracts/identity/logs';
import { TABLES } from '@remise/contracts/tables';
import { CHOICES, type Names } from './choice-names';

export interface Locale {
  readonly language: Language;
  readonly timeZone: string;
}

export type Line = Record<'label' | 'before' | 'after', string>;

/** Fields that say nothing to a person, in whichever table or value they stand. */
const NEVER_SHOWN: ReadonlySet<string> = new Set(
  `attachments receipt
   id clubId version active createdAt createdBy updatedAt sha256 planId recipientIds link cells
   changes sourceId workIds content heading words mediaType thumbnail confidential dueAt replyTo
   senderName`.split(/\s+/),
);

/** A value can hold the fields of another table, as a correction does. */
const ANY_LABEL: Names = Object.assign(
  {},
  ...Object.values(TABLES).map(({ fields }) => fields),
  LABELS,
) as Names;
const ANY_UNSHOWN = new Set(Object.values(TABLES).flatMap(({ unshown = [] }) => unshown));

export const isShown = (table: string, field: string): boolean =>
  !NEVER_SHOWN.has(field) && !TABLES[table]?.unshown?.includes(field);

const labelOf = (table: string, field: string, language: Language): string =>
  TABLES[table]?.fields?.[field]?.[language] ?? nameIn(ANY_LABEL, field, language);

/** A field's name ends in the unit that it is stored in. */
const UNITS: readonly [RegExp, (stored: number) => string][] = [
  [/metres$/i, (metres) => `${formatNumber(metres, 3)} km`],
  [/minutes$/i, (minutes) => `${minutes < 0 ? '-' : ''}${formatMinutes(Math.abs(minutes))} h`],
  [/(weight|load).*Kg$/i, (kg) => `${formatNumber(kg, 3)} t`],
  [/^lengthMm$/, (mm) => `${formatNumber(mm, 3)} m`],
  [/Rappen$/, (rappen) => `CHF ${formatNumber(rappen, 2, 2)}`],
  [/Milli$/, (milli) => formatNumber(milli, 3)],
];

/** An entry can be older than the schema, so what has no translation is shown by its own name. */
export function nameIn(names: Names, key: string, language: Language): string {
  return names[key]?.[language] ?? key.replace(/_|(?=[A-Z])/g, ' ').toLowerCase();
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isText = (value: object): value is Text => LANGUAGES.every((language) => language in value);

function written(table: string, field: string, value: unknown, locale: Locale): string {
  const { language, timeZone } = locale;
  if (typeof value === 'boolean') return FLAG_NAMES[`${value}`][language];
  if (typeof value === 'number')
    return UNITS.find(([ending]) => ending.test(field))?.[1](value) ?? String(value);
  if (typeof value === 'string') {
    if (/^\d{4}-\d\d-\d\d$/.test(value)) return formatDay(value);
    if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value)) return formatInstant(value, timeZone);
    const names = TABLES[table]?.choices?.[field] ?? CHOICES[`${table}.${field}`] ?? CHOICES[field];
    return names?.[value]?.[language] ?? value;
  }
  if (!isObject(value)) return '';
  if (Array.isArray(value))
    return value
      .map((part) => written(table, field, part, locale))
      .join(value.some(isObject) ? '\n' : ', ');
  if (isText(value)) return value[language];
  return Object.entries(value)
    .flatMap(([key, part]) => {
      const text =
        NEVER_SHOWN.has(key) || ANY_UNSHOWN.has(key) ? '' : written(table, key, part, locale);
      return text ? `${labelOf(table, key, language)} ${text}` : [];
    })
    .join(' · ');
}

/** Of a list of things with several fields, such as answers, those that the other side lacks. */
function without(value: unknown, other: unknown): unknown {
  if (!Array.isArray(value) || !Array.isArray(other) || !value.some(isObject)) return value;
  const kept = new Set(other.map((part) => JSON.stringify(part)));
  return value.filter((part) => !kept.has(JSON.stringify(part)));
}

/** A change's fields in the reader's words. */
export function linesOf(
  { entity, fields }: Pick<Change, 'entity' | 'fields'>,
  locale: Locale,
): Line[] {
  return fields
    .filter(({ name }) => isShown(entity, name))
    .map(({ name, before, after }) => ({
      label: labelOf(entity, name, locale.language),
      before: written(entity, name, without(before, after), locale),
      after: written(entity, name, without(after, before), locale),
    }));
}
