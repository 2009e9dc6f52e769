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
