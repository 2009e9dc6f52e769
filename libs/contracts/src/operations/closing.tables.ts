import { defineTables } from '..';
import { CLOSING_LABELS } from './closing';
import { TRAIN_LABELS } from './trains';

export const CLOSING_TABLES = defineTables('operations', {
  closing: {
    name: { de: 'Abschluss', en: 'Closing', fr: 'Clôture' },
    row: 'runs.closing',
    partOf: { run: 'runId' },
    fields: {
      passengers: CLOSING_LABELS.passengers,
      coalKg: { de: 'Kohle (kg)', en: 'Coal (kg)', fr: 'Charbon (kg)' },
      oilLitres: { de: 'Öl (l)', en: 'Oil (l)', fr: 'Huile (l)' },
      waterLitres: { de: 'Wasser (l)', en: 'Water (l)', fr: 'Eau (l)' },
      incidents: { de: 'Vorkommnisse', en: 'Incidents', fr: 'Incidents' },
      trains: TRAIN_LABELS.trains,
      crew: { de: 'Personal', en: 'Crew', fr: 'Personnel' },
    },
    unshown: ['typed'],
  },
});
