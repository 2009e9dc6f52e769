import { PLACE_TABLES } from '@remise/contracts/operations/places.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(PLACE_TABLES.place),
  ...WORDS,
  ...texts({
    whoAdds: {
      de: 'Fehlt ein Ort? Die Administration des Vereins oder die Betriebsleitung kann ihn erfassen.',
      en: 'Is a place missing? The club’s admin or head of operations can add it.',
      fr: 'Il manque un lieu ? L’administration de l’association ou la direction de l’exploitation peut l’ajouter.',
    },
    add: { de: 'Neuer Ort', en: 'New place', fr: 'Nouveau lieu' },
    empty: {
      de: 'Noch keine Orte. Erfassen Sie die Bahnhöfe und Haltestellen, zwischen denen Ihre Züge fahren.',
      en: 'No places yet. Add the stations and stops between which your trains run.',
      fr: 'Aucun lieu. Saisissez les gares et les haltes entre lesquelles circulent vos trains.',
    },
  }),
};
