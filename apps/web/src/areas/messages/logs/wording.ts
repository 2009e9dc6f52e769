import { formatDay, formatInstant, type Text } from '@remise/contracts';
import type { Change } from '@remise/contracts/identity/logs';
import { SERVICE_STATE_NAMES, VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import {
  PATH_STATE_NAMES,
  RUN_KIND_NAMES,
  RUN_STATUS_NAMES,
} from '@remise/contracts/operations/run-names';
import { WORDS, say, texts } from '../../../kit';
import { FIELD_NAMES } from './field-names';
import { TABLE_NAMES } from './table-names';

export const ACTION_NAMES = {
  create: { de: 'Erfasst', en: 'Created', fr: 'Créé' },
  update: { de: 'Geändert', en: 'Changed', fr: 'Modifié' },
  deactivate: { de: 'Deaktiviert', en: 'Deactivated', fr: 'Désactivé' },
  restore: { de: 'Wiederhergestellt', en: 'Restored', fr: 'Rétabli' },
  remove: { de: 'Entfernt', en: 'Removed', fr: 'Retiré' },
};

export const t = {
  ...WORDS,
  ...texts({
    history: { de: 'Änderungen', en: 'Changes', fr: 'Modifications' },
    record: { de: 'Datensatz', en: 'Record', fr: 'Enregistrement' },
    action: { de: 'Aktion', en: 'Action', fr: 'Action' },
    person: { de: 'Person', en: 'Person', fr: 'Personne' },
    period: { de: 'Zeitraum', en: 'Period', fr: 'Période' },
    values: { de: '{count} Angaben', en: '{count} values', fr: '{count} valeurs' },
    empty: { de: 'Keine Änderungen.', en: 'No changes.', fr: 'Aucune modification.' },
    older: { de: 'Ältere', en: 'Older', fr: 'Plus anciennes' },
    newer: { de: 'Neuere', en: 'Newer', fr: 'Plus récentes' },
    withheld: {
      de: 'Enthält Angaben, die Sie nicht sehen dürfen.',
      en: 'Has values that you may not view.',
      fr: 'Contient des valeurs que vous ne pouvez pas voir.',
    },
  }),
};

const CHOICES: Partial<Record<string, Partial<Record<string, Text>>>> = {
  'vehicle.kind': VEHICLE_KIND_NAMES,
  'vehicle.serviceState': SERVICE_STATE_NAMES,
  'run.kind': RUN_KIND_NAMES,
  'run.status': RUN_STATUS_NAMES,
  'run.pathState': PATH_STATE_NAMES,
};

/** What has no translation is shown by its own name, in words. */
function nameIn(names: Partial<Record<string, Text>>, key: string): string {
  const text = names[key];
  return text
    ? say(text)
    : key
        .replace(/Ids?$/, '')
        .replace(/_|(?=[A-Z])/g, ' ')
        .toLowerCase();
}

export const recordOf = ({ entity, recordName }: Change): string =>
  [nameIn(TABLE_NAMES, entity), recordName].filter(Boolean).join(': ');

function written(value: unknown, timeZone: string): string {
  if (typeof value === 'boolean') return value ? t.yes : t.no;
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') {
    if (/^\d{4}-\d\d-\d\d$/.test(value)) return formatDay(value);
    return /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value) ? formatInstant(value, timeZone) : value;
  }
  if (Array.isArray(value)) return value.map((part) => written(part, timeZone)).join(', ');
  return Object.entries(value ?? {})
    .map(([key, part]) => `${nameIn(FIELD_NAMES, key)} ${written(part, timeZone)}`)
    .join('; ');
}

export function linesOf(
  { entity, fields }: Change,
  timeZone: string,
): Record<'label' | 'before' | 'after', string>[] {
  return fields.map(({ name, before, after }) => {
    const shown = (value: unknown): string => {
      const choice = typeof value === 'string' && CHOICES[`${entity}.${name}`]?.[value];
      return choice ? say(choice) : written(value, timeZone);
    };
    return { label: nameIn(FIELD_NAMES, name), before: shown(before), after: shown(after) };
  });
}
