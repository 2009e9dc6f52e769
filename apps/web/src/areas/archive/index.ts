import type { Area } from '../../kit/core/area';

const NEWS = { de: 'News', en: 'News', fr: 'Actualités' };

export const ARCHIVE_AREA: Area = {
  pages: [
    {
      path: 'news',
      title: NEWS,
      access: 'news:view',
      menu: 'news',
      load: async () => (await import('./publishing/news/news-page')).NewsPage,
    },
    {
      path: 'archive/search',
      title: {
        de: 'Im Archiv suchen',
        en: 'Search the archive',
        fr: 'Rechercher dans les archives',
      },
      access: 'archive.search:view',
      menu: 'archive',
      load: async () => (await import('./collection/search/search-page')).SearchPage,
    },
    {
      path: 'archive/documents',
      title: { de: 'Dokumente (DMS)', en: 'Documents (DMS)', fr: 'Documents (GED)' },
      access: 'archive.documents:view',
      alsoServes: ['archive.items'],
      menu: 'archive',
      load: async () => (await import('./collection/documents/documents-page')).DocumentsPage,
    },
    {
      path: 'archive/entry',
      title: { de: 'Archiv erfassen', en: 'Add to the archive', fr: 'Saisir dans les archives' },
      access: 'archive.items:view',
      menu: 'archive',
      load: async () => (await import('./collection/items/items-page')).ItemsPage,
    },
    {
      path: 'archive/items/:id',
      title: { de: 'Archiveintrag', en: 'Archive item', fr: 'Entrée d’archives' },
      access: ['archive.items:view', 'archive.search:view', 'archive.documents:view'],
      load: async () => (await import('./collection/items/item-page')).ItemPage,
    },
    {
      path: 'print-templates',
      title: { de: 'Druckvorlagen', en: 'Print templates', fr: 'Modèles d’impression' },
      access: 'print-templates:view',
      menu: 'data',
      load: async () => (await import('./publishing/print/print-page')).PrintPage,
    },
  ],
  homeCards: [
    {
      access: 'news:view',
      order: 50,
      load: async () => (await import('./publishing/news/news-card')).NewsCard,
    },
  ],
  publicRoutes: [
    {
      path: 'news',
      title: NEWS,
      load: async () => (await import('./publishing/published/public-news')).PublicNews,
    },
    {
      path: 'archive',
      title: { de: 'Archiv', en: 'Archive', fr: 'Archives' },
      load: async () => (await import('./publishing/published/public-archive')).PublicArchive,
    },
  ],
};
