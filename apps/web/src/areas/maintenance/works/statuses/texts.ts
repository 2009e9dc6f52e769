import { LABELS } from '@remise/contracts/core/labels';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    add: { de: 'Neuer Status', en: 'New status', fr: 'Nouveau statut' },
    phase: LABELS.phase,
    empty: {
      de: 'Arbeiten sind offen, geplant oder abgeschlossen. Hier verfeinern Sie das, etwa mit «Wartet auf Material».',
      en: 'Works are open, planned or closed. Refine that here, say with “Waiting for parts”.',
      fr: 'Les travaux sont ouverts, planifiés ou terminés. Affinez cela ici, par exemple avec « En attente de pièces ».',
    },
  }),
};
