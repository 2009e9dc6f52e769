import {
  fill,
  translate,
  type Text,
  type TextValues,
  type Texts,
  type Translated,
} from '@remise/contracts/core/texts';
import { LANGUAGE } from './preferences';

/** Texts in the reader's language. A missing language or a misspelt key does not compile. */
export function texts<T extends Texts>(all: T): Translated<T> {
  return translate(all, LANGUAGE);
}

export const say = (text: Text): string => text[LANGUAGE];

export const filled = (text: string, values: TextValues): string => fill(text, values, LANGUAGE);

/** Words that many pages need. */
export const WORDS = texts({
  add: { de: 'Hinzufügen', en: 'Add', fr: 'Ajouter' },
  all: { de: 'Alle', en: 'All', fr: 'Tous' },
  back: { de: 'Zurück', en: 'Back', fr: 'Retour' },
  cancel: { de: 'Abbrechen', en: 'Cancel', fr: 'Annuler' },
  close: { de: 'Schliessen', en: 'Close', fr: 'Fermer' },
  day: { de: 'Datum', en: 'Date', fr: 'Date' },
  deactivate: { de: 'Deaktivieren', en: 'Deactivate', fr: 'Désactiver' },
  description: { de: 'Beschreibung', en: 'Description', fr: 'Description' },
  download: { de: 'Herunterladen', en: 'Download', fr: 'Télécharger' },
  edit: { de: 'Bearbeiten', en: 'Edit', fr: 'Modifier' },
  email: { de: 'E-Mail-Adresse', en: 'E-mail address', fr: 'Adresse e-mail' },
  from: { de: 'Von', en: 'From', fr: 'De' },
  inactive: { de: 'Inaktiv', en: 'Inactive', fr: 'Inactif' },
  name: { de: 'Name', en: 'Name', fr: 'Nom' },
  no: { de: 'Nein', en: 'No', fr: 'Non' },
  noServer: {
    de: 'Für diese Installation ist kein Mailserver eingerichtet. E-Mails werden zurückgehalten und nicht versendet.',
    en: 'This installation has no mail server. Mail is held, and not sent.',
    fr: 'Cette installation n’a pas de serveur de messagerie. Les e-mails sont retenus, et non envoyés.',
  },
  remark: { de: 'Bemerkung', en: 'Remark', fr: 'Remarque' },
  remove: { de: 'Entfernen', en: 'Remove', fr: 'Retirer' },
  restore: { de: 'Wiederherstellen', en: 'Restore', fr: 'Rétablir' },
  retry: { de: 'Nochmals versuchen', en: 'Try again', fr: 'Réessayer' },
  showInactive: { de: 'Inaktive', en: 'Inactive', fr: 'Inactifs' },
  save: { de: 'Speichern', en: 'Save', fr: 'Enregistrer' },
  saved: { de: 'Gespeichert', en: 'Saved', fr: 'Enregistré' },
  search: { de: 'Suchen', en: 'Search', fr: 'Rechercher' },
  status: { de: 'Status', en: 'Status', fr: 'Statut' },
  title: { de: 'Titel', en: 'Title', fr: 'Titre' },
  to: { de: 'Bis', en: 'To', fr: 'À' },
  total: { de: 'Total', en: 'Total', fr: 'Total' },
  yes: { de: 'Ja', en: 'Yes', fr: 'Oui' },
});
