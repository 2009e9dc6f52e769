import { defineTables } from '..';
import { Item } from './items';

const ITEM = 'archive.items';
const by = ['createdBy'];

export const ARCHIVE_TABLES = defineTables('archive', {
  association_post: { row: 'news', restoring: 'news:delete', shared: true },
  attachment: {
    row: {
      by: 'shelf',
      rows: {
        vehiclePictures: 'vehicles.details',
        vehicleFiles: 'vehicles.attachments',
        componentFiles: 'components.attachments',
        workPhotos: 'works.open',
        checklistPhotos: 'checklists',
      },
    },
    export: { as: 'attachments', by, fields: ['name', 'caption'] },
  },
  folder: { row: 'archive.documents' },
  import: {
    row: 'imports.results',
    composed: ['undoing', 'failure', 'layout'],
    copies: ['file', 'skipped'],
    export: { as: 'imports', by, fields: ['kind', 'state'] },
  },
  item: {
    row: ITEM,
    restoring: 'archive.items:delete',
    contract: Item,
    tabs: { vehicleIds: ITEM, placeIds: ITEM, folderId: ITEM, parentId: ITEM },
  },
  item_version: {
    row: ITEM,
    partOf: { item: 'itemId' },
    export: { as: 'archiveFiles', by, fields: ['itemId', 'name', 'comment'] },
  },
  letterhead: { row: 'print-templates', partOf: { club: null } },
  post: {
    row: 'news',
    restoring: 'news:delete',
    export: { as: 'news', by, fields: ['title', 'body', 'showFrom'] },
  },
  print_template: { row: 'print-templates' },
  saved_view: { row: 'author', export: { as: 'savedViews', by, fields: ['name', 'source'] } },
});
