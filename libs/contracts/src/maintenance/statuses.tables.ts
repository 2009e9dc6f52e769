import { defineTables } from '..';

export const STATUS_TABLES = defineTables('maintenance', {
  work_status: {
    name: { de: 'Status', en: 'Status', fr: 'Statut' },
    row: 'statuses',
  },
});
