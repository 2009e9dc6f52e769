import { defineTables } from '..';

export const CREW_TABLES = defineTables('operations', {
  duty: {
    name: { de: 'Dienst', en: 'Duty', fr: 'Service' },
    row: 'runs.crew',
    partOf: { run: 'runId' },
    export: { as: 'duties' },
    unshown: ['breakMinutes'],
    fields: {
      functionId: { de: 'Funktion', en: 'Function', fr: 'Fonction' },
      placeId: { de: 'Ort', en: 'Place', fr: 'Lieu' },
      stationary: { de: 'Stationsdienst', en: 'Station duty', fr: 'Service en gare' },
      breaks: { de: 'Pausen', en: 'Breaks', fr: 'Pauses' },
    },
  },
  roster_notice: {
    name: { de: 'Dienstmeldung', en: 'Duty notice', fr: 'Avis de service' },
    row: 'roster.mail',
    erasedBy: 'userId',
    export: { as: 'rosterNotices' },
    fields: {
      line: { de: 'Meldung', en: 'Notice', fr: 'Avis' },
    },
    unshown: ['calledOff', 'inRoster', 'replacedBy'],
  },
});
