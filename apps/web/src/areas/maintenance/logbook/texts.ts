import { texts } from '../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    empty: {
      de: 'Noch keine Transaktionen. Ein- und Ausbauten, Arbeiten und Freigaben erscheinen hier von selbst.',
      en: 'No transactions yet. Moves, works and releases appear here by themselves.',
      fr: 'Aucune transaction. Montages, travaux et libérations s’affichent ici d’eux-mêmes.',
    },
    step: { de: 'Vorgang', en: 'Transaction', fr: 'Opération' },
    subject: { de: 'Betrifft', en: 'Concerns', fr: 'Concerne' },
    amend: { de: 'Bemerkung ändern', en: 'Amend the remark', fr: 'Modifier la remarque' },
    kept: {
      de: 'Die bisherige Bemerkung bleibt sichtbar.',
      en: 'The earlier remark stays visible.',
      fr: 'La remarque précédente reste visible.',
    },
  }),
};
