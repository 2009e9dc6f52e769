import { defineTables } from '..';
import { MILESTONE_KIND_NAMES } from './milestones';

export const MILESTONE_TABLES = defineTables('maintenance', {
  milestone: {
    name: { de: 'Lebensstation', en: 'Milestone', fr: 'Étape' },
    row: 'vehicles.history',
    composed: ['corrections'],
    partOf: { vehicle: 'vehicleId' },
    fields: {
      date: { de: 'Datum', en: 'Date', fr: 'Date' },
    },
    choices: { kind: MILESTONE_KIND_NAMES },
  },
});
