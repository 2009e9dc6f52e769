import { LABELS } from '@remise/contracts/core/labels';
import { IMPORT_STATE_NAMES } from '@remise/contracts/data/imports';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(),
  ...WORDS,
  ...texts({
    what: {
      de: 'Was möchten Sie importieren?',
      en: 'What would you like to import?',
      fr: 'Que voulez-vous importer ?',
    },
    intro: {
      de: 'Nehmen Sie Ihre Liste, wie sie ist, als CSV oder XLSX. Remise zeigt zuerst, was geschehen würde, und ein Import lässt sich rückgängig machen.',
      en: 'Take your list as it is, as CSV or XLSX. Remise first shows what would happen, and an import can be undone.',
      fr: 'Prenez votre liste telle quelle, en CSV ou XLSX. Remise montre d’abord ce qui se passerait, et un import peut être annulé.',
    },
    understood: { de: 'Mögliche Spalten', en: 'Possible columns', fr: 'Colonnes possibles' },
    choose: { de: 'Datei wählen', en: 'Choose a file', fr: 'Choisir un fichier' },
    template: { de: 'Leere Vorlage', en: 'Blank template', fr: 'Modèle vide' },
    another: { de: 'Andere Datei', en: 'Another file', fr: 'Autre fichier' },
    detectAgain: { de: 'Neu erkennen', en: 'Detect again', fr: 'Détecter à nouveau' },
    columns: { de: 'Spalten zuordnen', en: 'Match the columns', fr: 'Associer les colonnes' },
    moreFields: { de: 'Alle Felder zeigen', en: 'Show all fields', fr: 'Afficher tous les champs' },
    leftOut: {
      de: 'Nicht übernommen: {names}',
      en: 'Left out: {names}',
      fr: 'Non repris : {names}',
    },
    column: { de: 'Spalte {number}', en: 'Column {number}', fr: 'Colonne {number}' },
    format: {
      de: 'So wurde die Datei gelesen',
      en: 'How the file was read',
      fr: 'Lecture du fichier',
    },
    noHeader: { de: 'Keine', en: 'None', fr: 'Aucune' },
    settings: {
      encoding: { de: 'Zeichensatz', en: 'Encoding', fr: 'Encodage' },
      separator: { de: 'Trennzeichen', en: 'Separator', fr: 'Séparateur' },
      sheet: { de: 'Blatt', en: 'Sheet', fr: 'Feuille' },
      headerRow: { de: 'Kopfzeile', en: 'Header row', fr: 'Ligne d’en-tête' },
      dateOrder: { de: 'Datum', en: 'Dates', fr: 'Dates' },
      decimal: { de: 'Zahlen', en: 'Numbers', fr: 'Nombres' },
    },
    tab: { de: 'Tabulator', en: 'Tab', fr: 'Tabulation' },
    dayFirst: { de: 'Tag/Monat/Jahr', en: 'Day/month/year', fr: 'Jour/mois/année' },
    monthFirst: { de: 'Monat/Tag/Jahr', en: 'Month/day/year', fr: 'Mois/jour/année' },
    point: {
      de: 'Punkt vor den Dezimalen',
      en: 'Point before decimals',
      fr: 'Point avant les décimales',
    },
    comma: {
      de: 'Komma vor den Dezimalen',
      en: 'Comma before decimals',
      fr: 'Virgule avant les décimales',
    },
    question: {
      de: 'Wie ist «{example}» in Zeile {row} zu lesen?',
      en: 'How is “{example}” in row {row} to be read?',
      fr: 'Comment lire « {example} » à la ligne {row} ?',
    },
    preview: { de: 'Vorschau', en: 'Preview', fr: 'Aperçu' },
    row: { de: 'Zeile', en: 'Row', fr: 'Ligne' },
    firstRows: {
      de: 'Die ersten {count} Zeilen.',
      en: 'The first {count} rows.',
      fr: 'Les {count} premières lignes.',
    },
    nothingNew: {
      de: 'Diese Datei ändert nichts.',
      en: 'This file changes nothing.',
      fr: 'Ce fichier ne change rien.',
    },
    outcomes: {
      created: LABELS.created,
      changed: LABELS.changed,
      unchanged: LABELS.unchanged,
      refused: LABELS.refused,
    },
    everyRowIsRecord: {
      de: 'Die Datei hat keine Summenzeilen und Zwischentitel: jede Zeile ist ein Eintrag',
      en: 'The file has no totals or headings: every row is a record',
      fr: 'Le fichier n’a ni totaux ni intertitres : chaque ligne est une entrée',
    },
    allowRenaming: {
      de: 'Die Nummern stimmen: Einträge umbenennen, deren Name abweicht',
      en: 'The numbers are right: rename records whose name differs',
      fr: 'Les numéros sont exacts : renommer les entrées dont le nom diffère',
    },
    skip: {
      de: 'Abgelehnte Zeilen auslassen; ich kann sie danach herunterladen',
      en: 'Skip the refused rows; I can download them afterwards',
      fr: 'Ignorer les lignes refusées ; je pourrai les télécharger ensuite',
    },
    nobodyInvited: {
      de: 'Niemand erhält eine Einladung.',
      en: 'Nobody is sent an invitation.',
      fr: 'Personne ne reçoit d’invitation.',
    },
    run: { de: 'Importieren', en: 'Import', fr: 'Importer' },
    add: { de: 'Neuer Import', en: 'New import', fr: 'Nouvel import' },
    empty: {
      de: 'Noch nichts importiert. Unter «Import» bringen Sie Ihre Listen in Remise.',
      en: 'Nothing has been imported yet. “Import” brings your lists into Remise.',
      fr: 'Rien n’a encore été importé. « Import » reprend vos listes dans Remise.',
    },
    kind: { de: 'Inhalt', en: 'Content', fr: 'Contenu' },
    by: LABELS.byName,
    states: IMPORT_STATE_NAMES,
    goesOn: {
      de: 'Der Import läuft weiter, auch wenn Sie diese Seite verlassen.',
      en: 'The import goes on even if you leave this page.',
      fr: 'L’import continue même si vous quittez cette page.',
    },
    stop: { de: 'Import abbrechen', en: 'Stop the import', fr: 'Interrompre l’import' },
    stopping: { de: 'Wird abgebrochen …', en: 'Stopping …', fr: 'Interruption en cours …' },
    stopped: {
      de: 'Der Import wurde abgebrochen. Es wurde nichts geschrieben.',
      en: 'The import was stopped. Nothing was written.',
      fr: 'L’import a été interrompu. Rien n’a été écrit.',
    },
    skipped: { de: 'Ausgelassene Zeilen', en: 'Skipped rows', fr: 'Lignes ignorées' },
    undo: { de: 'Rückgängig machen', en: 'Undo', fr: 'Annuler l’import' },
    undoText: {
      de: 'Neue Einträge werden deaktiviert, geänderte erhalten ihre früheren Werte. Was seither jemand geändert hat, bleibt.',
      en: 'New records are deactivated, and changed ones get their earlier values back. What someone has changed since stays.',
      fr: 'Les nouvelles entrées sont désactivées et celles modifiées retrouvent leurs valeurs. Ce qui a été modifié depuis reste.',
    },
    deactivated: { de: 'Deaktiviert', en: 'Deactivated', fr: 'Désactivés' },
    reverted: { de: 'Zurückgesetzt', en: 'Reverted', fr: 'Rétablis' },
    spared: { de: 'Belassen', en: 'Spared', fr: 'Conservés' },
  }),
};

export const STATE_TONES = {
  draft: '',
  running: 'info',
  done: 'good',
  failed: 'bad',
  cancelled: '',
  undone: 'warn',
};
