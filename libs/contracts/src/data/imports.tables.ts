import { defineTables } from '..';
import { IMPORT_KIND_NAMES, IMPORT_STATE_NAMES } from './imports';

export const IMPORT_TABLES = defineTables('archive', {
  import: {
    name: { de: 'Import', en: 'Import', fr: 'Import' },
    row: 'imports.results',
    composed: ['undoing', 'failure', 'layout'],
    copies: ['file', 'skipped'],
    export: { as: 'imports', by: ['createdBy'], fields: ['kind', 'state'] },
    fields: {
      counts: { de: 'Zeilen', en: 'Rows', fr: 'Lignes' },
      failure: { de: 'Fehler', en: 'Failure', fr: 'Échec' },
      cancelling: { de: 'Abbruch verlangt', en: 'Asked to cancel', fr: 'Interruption demandée' },
      undoneAt: { de: 'Rückgängig gemacht', en: 'Undone on', fr: 'Annulé le' },
    },
    choices: { kind: IMPORT_KIND_NAMES, state: IMPORT_STATE_NAMES },
    unshown: ['skipped', 'layout', 'undoing'],
  },
});
