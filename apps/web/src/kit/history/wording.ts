import type { Change } from '@remise/contracts/identity/logs';
import { TABLE_NAMES } from '@remise/contracts/tables';
import { LANGUAGE } from '../core/preferences';
import { WORDS, texts } from '../core/texts';
import { nameIn } from './lines';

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
    values: { de: '{count} Angaben', en: '{count} values', fr: '{count} valeurs' },
    empty: { de: 'Keine Änderungen.', en: 'No changes.', fr: 'Aucune modification.' },
    noneHere: {
      de: 'In diesem Verein hat niemand etwas daran geändert.',
      en: 'Nobody in this club has changed it.',
      fr: 'Personne dans cette association ne l’a modifié.',
    },
    withheld: {
      de: 'Enthält Angaben, die Sie nicht sehen dürfen.',
      en: 'Has values that you may not view.',
      fr: 'Contient des valeurs que vous ne pouvez pas voir.',
    },
  }),
};

export const recordOf = ({ entity, recordName }: Change): string =>
  [nameIn(TABLE_NAMES, entity, LANGUAGE), recordName].filter(Boolean).join(': ');
