import { defineTables } from '..';

export const CREW_TABLES = defineTables('operations', {
  duty: {
    name: { de: 'Dienst', en: 'Duty', fr: 'Service' },
    row: 'runs.crew',
    partOf: { run: 'runId' },
    export: { as: 'duties' },
    fields: {
      functionId: { de: 'Funktion', en: 'Function', fr: 'Fonction' },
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
