import { defineTables } from '..';
import { ID_KIND_NAMES } from './id-documents';

export const ID_DOCUMENT_TABLES = defineTables('identity', {
  id_document: {
    name: { de: 'Ausweis', en: 'ID document', fr: 'Pièce d’identité' },
    row: 'users.id-documents',
    partOf: { club_user: 'userId' },
    erasedBy: 'userId',
    export: false,
    fields: {
      scan: { de: 'Scan', en: 'Scan', fr: 'Scan' },
    },
    choices: { kind: ID_KIND_NAMES },
  },
});
