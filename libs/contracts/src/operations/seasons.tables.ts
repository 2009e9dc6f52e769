import { defineTables } from '..';

export const SEASON_TABLES = defineTables('operations', {
  day_pattern: {
    name: { de: 'Tagesmuster', en: 'Day pattern', fr: 'Journée type' },
    row: 'runs',
    fields: { titles: { de: 'Anlässe', en: 'Runs', fr: 'Courses' } },
    composed: ['blueprints', 'titles'],
    unshown: ['blueprints'],
  },
  run_change: {
    name: { de: 'Sammeländerung', en: 'Change to many runs', fr: 'Modification groupée' },
    row: 'runs',
    fields: {
      summary: { de: 'Änderung', en: 'Change', fr: 'Modification' },
      runCount: { de: 'Anlässe', en: 'Runs', fr: 'Courses' },
      firstDay: { de: 'Erster Tag', en: 'First day', fr: 'Premier jour' },
      undoneAt: { de: 'Rückgängig gemacht', en: 'Undone', fr: 'Annulée' },
    },
    composed: ['wayBack'],
    unshown: ['wayBack'],
  },
});
