import { ITEM_TABLES } from '@remise/contracts/archive/items.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(ITEM_TABLES.item),
  ...WORDS,
  ...texts({
    add: { de: 'Neuer Eintrag', en: 'New item', fr: 'Nouvelle entrée' },
    empty: {
      de: 'Hier liegt noch nichts. Ziehen Sie Fotos und Dokumente hierher, oder legen Sie einen Bestand an.',
      en: 'Nothing here yet. Drop photos and documents here, or add a fonds.',
      fr: 'Rien pour l’instant. Déposez ici des photos et des documents, ou créez un fonds.',
    },
    wholeArchive: { de: 'Archivplan', en: 'Archive plan', fr: 'Plan d’archivage' },
    upload: { de: 'Dateien hinzufügen', en: 'Add files', fr: 'Ajouter des fichiers' },
    level: { de: 'Verzeichnungsstufe', en: 'Level', fr: 'Niveau' },
    dating: { de: 'Laufzeit', en: 'Dating', fr: 'Datation' },
    datingHint: {
      de: 'Etwa 1891, um 1920 oder 1930–1935',
      en: 'Such as 1891, c. 1920 or 1930–1935',
      fr: 'P. ex. 1891, vers 1920 ou 1930–1935',
    },
    tagsHint: {
      de: 'Durch Kommas getrennt',
      en: 'Separated by commas',
      fr: 'Séparés par des virgules',
    },
    location: { de: 'Standort', en: 'Shelf location', fr: 'Emplacement' },
    rightsHolder: { de: 'Rechte bei', en: 'Rights holder', fr: 'Titulaire des droits' },
    parent: { de: 'Liegt in', en: 'Part of', fr: 'Fait partie de' },
    children: { de: 'Enthält', en: 'Holds', fr: 'Contient' },
    open: { de: 'Inhalt zeigen', en: 'Show contents', fr: 'Afficher le contenu' },
    describe: { de: 'Beschreibung zeigen', en: 'Show description', fr: 'Afficher la description' },
    places: ITEM_TABLES.item.fields.placeIds,
    folder: { de: 'Ordner im DMS', en: 'Folder in the DMS', fr: 'Dossier de la GED' },
    publish: { de: 'Öffentlich zeigen', en: 'Show in public', fr: 'Afficher publiquement' },
    publishHint: {
      de: 'Mit der aktuellen Datei, sofern der Verein sein Archiv öffentlich macht.',
      en: 'With the current file, if the club makes its archive public.',
      fr: 'Avec le fichier actuel, si l’association rend ses archives publiques.',
    },
    published: { de: 'Öffentlich', en: 'Public', fr: 'Public' },
    versions: { de: 'Versionen', en: 'Versions', fr: 'Versions' },
    version: { de: 'Version {number}', en: 'Version {number}', fr: 'Version {number}' },
    current: { de: 'Aktuell', en: 'Current', fr: 'Actuelle' },
    addVersion: { de: 'Neue Version', en: 'New version', fr: 'Nouvelle version' },
    addFile: { de: 'Datei hinzufügen', en: 'Add a file', fr: 'Ajouter un fichier' },
    comment: {
      de: 'Was hat sich geändert?',
      en: 'What has changed?',
      fr: 'Qu’est-ce qui a changé ?',
    },
    noFile: {
      de: 'Zu diesem Eintrag gibt es keine Datei.',
      en: 'This item has no file.',
      fr: 'Cette entrée n’a pas de fichier.',
    },
    noPreview: {
      de: 'Für diese Datei gibt es keine Vorschau.',
      en: 'There is no preview of this file.',
      fr: 'Il n’y a pas d’aperçu de ce fichier.',
    },
    send: { de: 'Senden', en: 'Send', fr: 'Envoyer' },
    readAgain: { de: 'Text nochmals lesen', en: 'Read the text again', fr: 'Relire le texte' },
    twice: { de: 'Trotzdem hinzufügen', en: 'Add it anyway', fr: 'Ajouter quand même' },
    duplicate: { de: 'Schon vorhanden', en: 'Already there', fr: 'Déjà présent' },
  }),
};

/** Why a file's text cannot be searched. */
export const UNREAD: Partial<Record<string, string>> = texts({
  pending: {
    de: 'Der Text wird für die Suche gelesen …',
    en: 'The text is being read for the search …',
    fr: 'Le texte est en cours de lecture pour la recherche …',
  },
  scan: {
    de: 'Nicht durchsuchbar: Das ist ein Scan, und auf dem Server ist keine Texterkennung installiert.',
    en: 'Not searchable: this is a scan, and the server has no text recognition installed.',
    fr: 'Recherche impossible : c’est un scan, et le serveur n’a pas de reconnaissance de texte.',
  },
  encrypted: {
    de: 'Nicht durchsuchbar: Die Datei ist mit einem Passwort geschützt.',
    en: 'Not searchable: the file is protected by a password.',
    fr: 'Recherche impossible : le fichier est protégé par un mot de passe.',
  },
  damaged: {
    de: 'Nicht durchsuchbar: Die Datei ist beschädigt. Herunterladen lässt sie sich trotzdem.',
    en: 'Not searchable: the file is damaged. It can still be downloaded.',
    fr: 'Recherche impossible : le fichier est endommagé. Il peut tout de même être téléchargé.',
  },
  'too-large': {
    de: 'Nicht oder nur teilweise durchsuchbar: Die Datei ist zu lang oder zu gross, um sie ganz zu lesen.',
    en: 'Not searchable, or only in part: the file is too long or too large to be read whole.',
    fr: 'Recherche impossible ou partielle : le fichier est trop long ou trop grand pour être lu en entier.',
  },
});
