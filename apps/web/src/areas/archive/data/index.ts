import type { Area } from '../../../kit/core/area';

const IMPORT = { de: 'Import', en: 'Import', fr: 'Import' };

export const DATA_AREA: Area = {
  pages: [
    {
      path: 'data-views',
      title: { de: 'Datenansicht', en: 'Data views', fr: 'Vues de données' },
      access: 'data-views:view',
      menu: 'data',
      load: async () => (await import('./views/views-page')).ViewsPage,
    },
    {
      path: 'import',
      title: IMPORT,
      access: 'imports:create',
      menu: 'data',
      load: async () => (await import('./imports/import-page')).ImportPage,
    },
    {
      path: 'imports',
      title: { de: 'Importierte Daten', en: 'Imported data', fr: 'Données importées' },
      access: 'imports.results:view',
      menu: 'data',
      load: async () => (await import('./imports/results-page')).ResultsPage,
    },
    {
      path: 'imports/:id',
      title: IMPORT,
      access: 'imports.results:view',
      load: async () => (await import('./imports/result-page')).ResultPage,
    },
  ],
};
