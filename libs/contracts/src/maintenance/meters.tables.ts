import { defineTables } from '..';
import { METER_NAMES } from './meters';

export const METER_TABLES = defineTables('maintenance', {
  reading: {
    name: { de: 'Zählerstand', en: 'Reading', fr: 'Relevé' },
    row: 'vehicles.technical',
    partOf: { vehicle: 'vehicleId' },
    composed: ['corrections'],
    fields: {
      meter: { de: 'Zähler', en: 'Meter', fr: 'Compteur' },
      value: { de: 'Wert', en: 'Value', fr: 'Valeur' },
      isNewMeter: { de: 'Neuer Zähler', en: 'New meter', fr: 'Nouveau compteur' },
    },
    choices: { meter: METER_NAMES },
  },
  run_usage: {
    name: { de: 'Leistungsdaten', en: 'Usage', fr: 'Prestations' },
    row: 'components.usage',
    fields: {
      revision: { de: 'Fassung', en: 'Revision', fr: 'Révision' },
      startedAt: { de: 'Begonnen am', en: 'Started on', fr: 'Commencé le' },
    },
  },
});
