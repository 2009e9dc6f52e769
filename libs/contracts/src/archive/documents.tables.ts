import { defineTables } from '..';

export const DOCUMENT_TABLES = defineTables('archive', {
  folder: {
    name: { de: 'Ordner', en: 'Folder', fr: 'Dossier' },
    row: 'archive.documents',
  },
});
