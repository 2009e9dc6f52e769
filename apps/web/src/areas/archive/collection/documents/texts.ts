import { LABELS } from '@remise/contracts/core/labels';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    folders: { de: 'Ordner', en: 'Folders', fr: 'Dossiers' },
    allDocuments: { de: 'Alle Dokumente', en: 'All documents', fr: 'Tous les documents' },
    addFolder: { de: 'Neuer Ordner', en: 'New folder', fr: 'Nouveau dossier' },
    editFolder: { de: 'Ordner bearbeiten', en: 'Edit folder', fr: 'Modifier le dossier' },
    inactiveFolders: { de: 'Inaktive Ordner', en: 'Inactive folders', fr: 'Dossiers inactifs' },
    parent: { de: 'Im Ordner', en: 'In the folder', fr: 'Dans le dossier' },
    asVersion: { de: 'Als neue Version', en: 'As a new version', fr: 'Comme nouvelle version' },
    asDocument: {
      de: 'Als eigenes Dokument',
      en: 'As a document of its own',
      fr: 'Comme document distinct',
    },
    upload: { de: 'Dokumente hinzufügen', en: 'Add documents', fr: 'Ajouter des documents' },
    empty: {
      de: 'Keine Dokumente. Wer Dokumente erfassen darf, wählt einen Ordner und legt sie dort ab.',
      en: 'No documents. Someone who may add documents chooses a folder and files them there.',
      fr: 'Aucun document. Qui peut en saisir choisit un dossier et les y dépose.',
    },
    version: { de: 'Version', en: 'Version', fr: 'Version' },
    changed: LABELS.changed,
    validity: { de: 'Gültigkeit', en: 'Validity', fr: 'Validité' },
    since: { de: 'ab', en: 'from', fr: 'dès le' },
    until: { de: 'bis', en: 'until', fr: 'jusqu’au' },
    valid: { de: 'Gültig', en: 'Valid', fr: 'Valable' },
    expired: { de: 'Abgelaufen', en: 'Expired', fr: 'Échu' },
    future: { de: 'Noch nicht gültig', en: 'Not yet valid', fr: 'Pas encore valable' },
  }),
};
