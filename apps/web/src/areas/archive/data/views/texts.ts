import { DATA_VIEW_TABLES } from '@remise/contracts/data/data-views.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(DATA_VIEW_TABLES.saved_view),
  ...WORDS,
  ...texts({
    columns: { de: 'Spalten', en: 'Columns', fr: 'Colonnes' },
    column: { de: 'Spalte', en: 'Column', fr: 'Colonne' },
    groupBy: { de: 'Gruppieren nach', en: 'Group by', fr: 'Regrouper par' },
    filter: { de: 'Filter', en: 'Filter', fr: 'Filtre' },
    condition: { de: 'Bedingung', en: 'Condition', fr: 'Condition' },
    value: { de: 'Wert', en: 'Value', fr: 'Valeur' },
    apply: { de: 'Anwenden', en: 'Apply', fr: 'Appliquer' },
    replaceView: { de: 'Ansicht ersetzen?', en: 'Replace the view?', fr: 'Remplacer la vue ?' },
    replace: { de: 'Ersetzen', en: 'Replace', fr: 'Remplacer' },
    saveView: { de: 'Ansicht speichern', en: 'Save the view', fr: 'Enregistrer la vue' },
    savedViews: { de: 'Gespeichert:', en: 'Saved:', fr: 'Enregistrées :' },
    removeView: { de: 'Ansicht entfernen', en: 'Remove the view', fr: 'Retirer la vue' },
    shared: {
      de: 'Für den ganzen Verein',
      en: 'For the whole club',
      fr: 'Pour toute l’association',
    },
    rows: { de: 'Zeilen: {total}', en: 'Rows: {total}', fr: 'Lignes : {total}' },
    empty: {
      de: 'Keine Zeilen. Ändern Sie die Filter, oder wählen Sie andere Daten.',
      en: 'No rows. Change the filters, or choose other data.',
      fr: 'Aucune ligne. Modifiez les filtres ou choisissez d’autres données.',
    },
  }),
};
