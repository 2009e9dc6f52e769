import { defineTexts } from '@remise/contracts';

export const TEXTS = defineTexts({
  expires: {
    de: '{what}: gültig bis {day}',
    en: '{what}: valid until {day}',
    fr: '{what} : valable jusqu’au {day}',
  },
  expired: {
    de: '{what}: abgelaufen am {day}',
    en: '{what}: expired on {day}',
    fr: '{what} : expiré le {day}',
  },
  documents: {
    'identity-card': { de: 'Identitätskarte', en: 'Identity card', fr: 'Carte d’identité' },
    passport: { de: 'Pass', en: 'Passport', fr: 'Passeport' },
    'residence-permit': {
      de: 'Aufenthaltsbewilligung',
      en: 'Residence permit',
      fr: 'Permis de séjour',
    },
    'driving-licence': { de: 'Führerausweis', en: 'Driving licence', fr: 'Permis de conduire' },
    other: { de: 'Ausweis', en: 'ID document', fr: 'Pièce d’identité' },
  },
  steps: {
    'taken-out': {
      de: '{vehicle} ist seit {day} ausser Betrieb',
      en: '{vehicle} is out of service as of {day}',
      fr: '{vehicle} est hors service depuis le {day}',
    },
    returned: {
      de: '{vehicle} ist seit {day} wieder in Betrieb',
      en: '{vehicle} is back in operation as of {day}',
      fr: '{vehicle} est de nouveau en service depuis le {day}',
    },
  },
  restrictions: {
    de: 'Einschränkungen: {restrictions}',
    en: 'Restrictions of use: {restrictions}',
    fr: 'Restrictions d’utilisation : {restrictions}',
  },
});
