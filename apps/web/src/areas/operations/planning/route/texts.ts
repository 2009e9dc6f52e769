import { BRAKE_LABELS } from '@remise/contracts/operations/brakes';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    ...BRAKE_LABELS,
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
