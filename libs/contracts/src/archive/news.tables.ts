import { defineTables } from '..';

export const NEWS_TABLES = defineTables('archive', {
  association_post: {
    name: { de: 'News des Verbands', en: 'Association’s news', fr: 'Actualité de la fédération' },
    row: 'news',
    restoring: 'news:delete',
    shared: true,
  },
  post: {
    name: { de: 'News', en: 'News', fr: 'Actualité' },
    row: 'news',
    restoring: 'news:delete',
    export: { as: 'news', by: ['createdBy'], fields: ['title', 'body', 'showFrom'] },
  },
});
