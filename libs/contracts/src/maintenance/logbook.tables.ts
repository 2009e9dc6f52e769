import { defineTables } from '..';
import { LOG_KIND_NAMES } from './logbook';

export const LOGBOOK_TABLES = defineTables('maintenance', {
  log_entry: {
    name: { de: 'Transaktion', en: 'Transaction', fr: 'Transaction' },
    row: {
      by: 'componentId',
      rows: { unset: 'vehicles.transactions', set: 'components.transactions' },
    },
    signed: true,
    export: {
      as: 'logbookEntries',
      by: ['createdBy'],
      fields: ['vehicleId', 'componentId', 'kind', 'day'],
    },
    fields: {
      place: { de: 'Ort', en: 'Place', fr: 'Lieu' },
      earlierRemarks: {
        de: 'Frühere Bemerkungen',
        en: 'Earlier remarks',
        fr: 'Anciennes remarques',
      },
    },
    choices: { kind: LOG_KIND_NAMES },
  },
});
