import { defineTables } from '..';
import { SOURCE_NAMES } from './data-views';

export const DATA_VIEW_TABLES = defineTables('archive', {
  saved_view: {
    name: { de: 'Datenansicht', en: 'Data view', fr: 'Vue de données' },
    row: 'author',
    export: { as: 'savedViews', by: ['createdBy'], fields: ['name', 'source'] },
    fields: {
      shared: { de: 'Geteilt', en: 'Shared', fr: 'Partagée' },
      source: { de: 'Daten', en: 'Data', fr: 'Données' },
    },
    choices: { source: SOURCE_NAMES },
    unshown: ['columns', 'filters', 'groupBy', 'orderBy'],
  },
});
