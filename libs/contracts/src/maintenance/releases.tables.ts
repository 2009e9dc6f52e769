import { defineTables } from '..';
import { LOG_KIND_NAMES } from './logbook';

export const RELEASE_TABLES = defineTables('maintenance', {
  release: {
    name: { de: 'Freigabeschritt', en: 'Release step', fr: 'Étape de libération' },
    row: 'works.status',
    partOf: { vehicle: 'vehicleId' },
    signed: true,
    export: { as: 'releases', by: ['createdBy'], fields: ['vehicleId', 'step', 'day', 'remark'] },
    fields: {
      step: { de: 'Schritt', en: 'Step', fr: 'Étape' },
      signerName: { de: 'Gezeichnet von', en: 'Signed by', fr: 'Signé par' },
      basis: { de: 'Grundlage', en: 'Basis', fr: 'Base' },
    },
    choices: { step: LOG_KIND_NAMES },
  },
});
