import { defineTables } from '..';
import { LOAN_DIRECTION_NAMES } from './loans';

export const LOAN_TABLES = defineTables('maintenance', {
  loan: {
    name: { de: 'Ausleihe', en: 'Loan', fr: 'Prêt' },
    row: 'vehicles.loans',
    composed: ['corrections'],
    partOf: { vehicle: 'vehicleId' },
    fields: {
      direction: { de: 'Richtung', en: 'Direction', fr: 'Sens' },
      partner: { de: 'Partner', en: 'Partner', fr: 'Partenaire' },
    },
    choices: { direction: LOAN_DIRECTION_NAMES },
  },
});
