import { defineTables } from '..';

export const TEMPLATE_TABLES = defineTables('maintenance', {
  template: {
    name: { de: 'Vorlage', en: 'Template', fr: 'Modèle' },
    row: {
      by: 'level',
      rows: {
        container: 'templates.containers',
        component: 'templates.components',
        part: 'templates.parts',
      },
    },
    shared: true,
  },
});
