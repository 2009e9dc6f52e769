import { defineProblems } from '..';

export const importProblems = defineProblems('import', {
  badRows: {
    status: 422,
    de: 'Nichts wurde importiert. Fehlerhafte Zeilen: {count}. Zeile {row}: {cause}',
    en: 'Nothing was imported. Bad rows: {count}. Row {row}: {cause}',
    fr: 'Rien n’a été importé. Lignes erronées : {count}. Ligne {row} : {cause}',
  },
  forbiddenRows: {
    status: 403,
    de: 'Nichts wurde importiert. Zeile {row}: {cause}',
    en: 'Nothing was imported. Row {row}: {cause}',
    fr: 'Rien n’a été importé. Ligne {row} : {cause}',
  },
  ambiguous: {
    status: 422,
    de: '«{example}» in Zeile {row} lässt sich verschieden lesen. Bitte die Einstellung «{setting}» angeben.',
    en: '“{example}” in row {row} can be read in several ways. Give the setting “{setting}”.',
    fr: '« {example} » à la ligne {row} peut se lire de plusieurs façons. Indiquez le réglage « {setting} ».',
  },
  noColumns: {
    status: 422,
    de: 'Keine Spalte ist einem Feld zugeordnet.',
    en: 'No column is matched to a field.',
    fr: 'Aucune colonne n’est associée à un champ.',
  },
  badMapping: {
    status: 422,
    de: 'Das Feld «{field}», seine Spalte oder seine Einheit gibt es hier nicht.',
    en: 'There is no field “{field}” here, or no such column or unit for it.',
    fr: 'Le champ « {field} », sa colonne ou son unité n’existe pas ici.',
  },
  alreadyRun: {
    status: 409,
    de: 'Dieser Import wurde schon gestartet. Laden Sie die Datei nochmals hoch, um ihn zu wiederholen.',
    en: 'This import has already been started. Hand the file in again to repeat it.',
    fr: 'Cet import a déjà été lancé. Téléversez à nouveau le fichier pour le répéter.',
  },
  notDone: {
    status: 409,
    de: 'Nur ein abgeschlossener Import lässt sich rückgängig machen, und nur einmal.',
    en: 'Only a finished import can be undone, and only once.',
    fr: 'Seul un import terminé peut être annulé, et une seule fois.',
  },
  notRunning: {
    status: 409,
    de: 'Dieser Import läuft nicht. Ein abgeschlossener lässt sich rückgängig machen.',
    en: 'This import is not running. A finished one can be undone.',
    fr: 'Cet import n’est pas en cours. Un import terminé peut être annulé.',
  },
  cancelled: {
    status: 409,
    de: 'Der Import wurde abgebrochen. Es wurde nichts geschrieben.',
    en: 'The import was cancelled. Nothing was written.',
    fr: 'L’import a été interrompu sur demande. Rien n’a été écrit.',
  },
  interrupted: {
    status: 503,
    de: 'Der Import wurde unterbrochen. Es wurde nichts geschrieben.',
    en: 'The import was interrupted. Nothing was written.',
    fr: 'L’import a été interrompu. Rien n’a été écrit.',
  },
});

/** Why one row is refused, or one record is spared by an undo. */
export const rowProblems = defineProblems('import-row', {
  repeated: {
    status: 422,
    de: 'Steht schon in Zeile {row}.',
    en: 'This is already in row {row}.',
    fr: 'Figure déjà à la ligne {row}.',
  },
  severalMatch: {
    status: 422,
    de: 'Mehrere bestehende Einträge passen zu dieser Zeile. Geben Sie ihnen eine Nummer oder ändern Sie sie von Hand.',
    en: 'Several records match this row. Give them a number, or change them by hand.',
    fr: 'Plusieurs entrées correspondent à cette ligne. Numérotez-les ou modifiez-les à la main.',
  },
  total: {
    status: 422,
    de: 'Das sieht nach einer Summenzeile aus.',
    en: 'This looks like a row of totals.',
    fr: 'Cela ressemble à une ligne de totaux.',
  },
  heading: {
    status: 422,
    de: 'Das sieht nach einem Zwischentitel oder einer Anmerkung aus.',
    en: 'This looks like a heading or a remark.',
    fr: 'Cela ressemble à un intertitre ou à une remarque.',
  },
  otherRecord: {
    status: 422,
    de: '{column} {key} gehört zu «{name}», doch die Zeile weicht ab bei: {fields}. Zählt die Spalte nur die Zeilen, lassen Sie sie weg; sonst ändern Sie den Eintrag auf seiner Seite.',
    en: '{column} {key} belongs to “{name}”, but the row differs in: {fields}. If the column only counts the rows, leave it out; otherwise change the record on its page.',
    fr: '{column} {key} appartient à « {name} », mais la ligne diffère par : {fields}. Si la colonne ne fait que numéroter les lignes, omettez-la ; sinon modifiez l’entrée sur sa page.',
  },
  underOtherKey: {
    status: 422,
    de: '«{name}» gibt es schon, mit der Nummer {key}.',
    en: '“{name}” exists already, with the number {key}.',
    fr: '« {name} » existe déjà, sous le numéro {key}.',
  },
  inactive: {
    status: 422,
    de: '«{name}» gibt es schon, ist aber deaktiviert. Stellen Sie den Eintrag wieder her, oder lassen Sie die Zeile weg.',
    en: '“{name}” exists already, but is inactive. Restore the record, or leave the row out.',
    fr: '« {name} » existe déjà, mais est désactivé. Rétablissez l’entrée ou omettez la ligne.',
  },
  keyTaken: {
    status: 409,
    de: 'Den früheren Wert «{value}» hat inzwischen «{name}».',
    en: '“{name}” now has its earlier value “{value}”.',
    fr: '« {name} » porte désormais son ancienne valeur « {value} ».',
  },
  tooWide: {
    status: 422,
    de: 'Die Zeile hat mehr Zellen als die Kopfzeile. Fehlen Anführungszeichen?',
    en: 'The row has more cells than the header. Are quotation marks missing?',
    fr: 'La ligne a plus de cellules que l’en-tête. Manque-t-il des guillemets ?',
  },
  required: {
    status: 422,
    de: 'Bitte ausfüllen.',
    en: 'This is required.',
    fr: 'Ce champ est obligatoire.',
  },
  unknownVehicle: {
    status: 422,
    de: 'Es gibt kein Fahrzeug mit dieser Bezeichnung oder EVN. Importieren Sie die Fahrzeuge zuerst.',
    en: 'There is no vehicle with this name or EVN. Import the vehicles first.',
    fr: 'Aucun véhicule n’a cette désignation ou ce NEV. Importez d’abord les véhicules.',
  },
  unknownParent: {
    status: 422,
    de: 'Diese Signatur steht weder im Archiv noch weiter oben in der Datei.',
    en: 'This reference code is neither in the archive nor further up in the file.',
    fr: 'Cette cote ne figure ni dans les archives ni plus haut dans le fichier.',
  },
  workflowOnly: {
    status: 422,
    de: 'Das lässt sich bei dieser Arbeit nur auf ihrer Seite ändern.',
    en: 'For this work, that can only be changed on its page.',
    fr: 'Pour ce travail, cela ne se modifie que sur sa page.',
  },
  changedSince: {
    status: 409,
    de: 'Seit dem Import geändert.',
    en: 'Changed since the import.',
    fr: 'Modifié depuis l’import.',
  },
  inUse: {
    status: 409,
    de: 'Andere Einträge hängen inzwischen daran.',
    en: 'Other records now depend on it.',
    fr: 'D’autres entrées en dépendent désormais.',
  },
});
