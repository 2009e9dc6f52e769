import { BRAKE_LABELS } from '@remise/contracts/operations/brakes';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { TRAIN_LABELS } from '@remise/contracts/operations/trains';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    ...BRAKE_LABELS,
    ...TRAIN_LABELS,
    trainNumber: {
      de: 'Hier beginnt Zug Nr.',
      en: 'Train no. that begins here',
      fr: 'N° du train qui part d’ici',
    },
    fromLine: { de: 'Aus Linie füllen', en: 'Fill from a line', fr: 'Remplir depuis une ligne' },
    fromLineText: {
      de: 'Das ersetzt Halte, Zeiten, Bremswerte und Zugnummern. Reservationen behalten ihre Halte; Dienste bleiben, wie sie sind.',
      en: 'This replaces the stops, times, brake figures and train numbers. Reservations keep their stops; duties stay as they are.',
      fr: 'Cela remplace les arrêts, heures, valeurs de freinage et numéros de train. Les réservations gardent leurs arrêts ; les services ne changent pas.',
    },
    cancelTrain: { de: 'Zug ausfallen lassen', en: 'Cancel the train', fr: 'Supprimer le train' },
    reinstate: { de: 'Doch fahren', en: 'Run after all', fr: 'Faire circuler' },
    cancelTrainText: {
      de: 'Die übrigen Züge bleiben, wie sie sind. Die Gäste dieses Zuges und das Personal eines bestätigten Anlasses erfahren es sofort.',
      en: 'The other trains stay as they are. This train’s guests, and the crew of a confirmed run, are told at once.',
      fr: 'Les autres trains ne changent pas. Les voyageurs de ce train et le personnel d’une course confirmée en sont avertis aussitôt.',
    },
    distance: { de: 'Ab Start', en: 'From the start', fr: 'Depuis le départ' },
    addStop: { de: 'Halt anfügen', en: 'Add a stop', fr: 'Ajouter un arrêt' },
    addReturn: { de: 'Rückfahrt anfügen', en: 'Add the way back', fr: 'Ajouter le retour' },
    earlier: { de: 'Nach oben', en: 'Move up', fr: 'Monter' },
    later: { de: 'Nach unten', en: 'Move down', fr: 'Descendre' },
    stop: { de: 'Halt {number}', en: 'Stop {number}', fr: 'Arrêt {number}' },
    empty: {
      de: 'Für diesen Anlass ist kein Ort erfasst.',
      en: 'This run has no place yet.',
      fr: 'Aucun lieu n’est saisi pour cette course.',
    },
    source: {
      de: 'Neigung, nötiges Bremsverhältnis und Festhaltekraft gelten bis zum nächsten Halt. Sie stehen in den Tabellen der Infrastrukturbetreiberin.',
      en: 'Gradient, required brake ratio and holding force hold up to the next stop. They are in the infrastructure manager’s tables.',
      fr: 'La déclivité, le rapport de freinage et l’effort de retenue requis valent jusqu’à l’arrêt suivant. Ils figurent dans les tables du gestionnaire de l’infrastructure.',
    },
  }),
};
