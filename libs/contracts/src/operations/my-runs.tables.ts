import { defineTables } from '..';

export const MY_RUN_TABLES = defineTables('operations', {
  availability: {
    name: { de: 'Verfügbarkeit', en: 'Availability', fr: 'Disponibilité' },
    row: 'roster',
    erasedBy: 'userId',
    fields: {
      availability: { de: 'Verfügbarkeit', en: 'Availability', fr: 'Disponibilité' },
    },
  },
  calendar_feed: {
    name: { de: 'Kalender-Abo', en: 'Calendar feed', fr: 'Abonnement au calendrier' },
    row: 'author',
    erasedBy: 'userId',
    export: false,
    unshown: ['digest'],
  },
  duty_offer: {
    name: { de: 'Dienstangebot', en: 'Duty offer', fr: 'Offre de service' },
    row: 'roster',
    erasedBy: 'userId',
    export: { as: 'dutyOffers' },
    unshown: ['dutyId'],
  },
});
