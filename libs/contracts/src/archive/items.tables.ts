import { defineTables } from '..';
import { ITEM_KIND_NAMES, Item, LEVEL_NAMES } from './items';

export const ITEM_TABLES = defineTables('archive', {
  item: {
    name: { de: 'Archiveintrag', en: 'Archive item', fr: 'Entrée d’archives' },
    row: 'archive.items',
    restoring: 'archive.items:delete',
    contract: Item,
    tabs: {
      vehicleIds: 'archive.items',
      placeIds: 'archive.items',
      folderId: 'archive.items',
      parentId: 'archive.items',
    },
    fields: {
      code: { de: 'Signatur', en: 'Reference code', fr: 'Cote' },
      dating: { de: 'Datierung', en: 'Dating', fr: 'Datation' },
      firstDay: { de: 'Erster Tag', en: 'First day', fr: 'Premier jour' },
      extent: { de: 'Umfang', en: 'Extent', fr: 'Importance matérielle' },
      provenance: { de: 'Provenienz', en: 'Provenance', fr: 'Provenance' },
      tags: { de: 'Schlagwörter', en: 'Tags', fr: 'Mots-clés' },
      rightsHolder: { de: 'Rechte', en: 'Rights holder', fr: 'Droits' },
      placeIds: { de: 'Orte', en: 'Places', fr: 'Lieux' },
      folderId: { de: 'Ordner', en: 'Folder', fr: 'Dossier' },
      validFrom: { de: 'Gültig ab', en: 'Valid from', fr: 'Valable dès le' },
      validUntil: { de: 'Gültig bis', en: 'Valid until', fr: 'Valable jusqu’au' },
    },
    choices: { kind: ITEM_KIND_NAMES, level: LEVEL_NAMES },
    unshown: ['textState'],
  },
  item_version: {
    name: { de: 'Dateiversion', en: 'File version', fr: 'Version du fichier' },
    row: 'archive.items',
    partOf: { item: 'itemId' },
    export: { as: 'archiveFiles', by: ['createdBy'], fields: ['itemId', 'name', 'comment'] },
    fields: {
      comment: { de: 'Kommentar', en: 'Comment', fr: 'Commentaire' },
    },
    unshown: ['preview', 'publicCopy'],
  },
});
