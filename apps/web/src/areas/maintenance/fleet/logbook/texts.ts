import { LABELS } from '@remise/contracts/core/labels';
import { texts } from '../../../../kit';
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
    moveGoes: {
      de: 'Alles, was derselbe Vorgang bewegt hat, kommt an seinen früheren Ort zurück. Was eine Konfiguration angelegt hat, wird deaktiviert.',
      en: 'All that the same move shifted goes back to where it was. What a configuration created is deactivated.',
      fr: 'Tout ce que ce mouvement a déplacé retourne à sa place. Ce qu’une configuration a créé est désactivé.',
    },
    eventGoes: {
      de: 'Seine Sperre fällt weg, und seine Arbeiten werden zurückgezogen, wenn niemand daran war.',
      en: 'Its block is lifted, and its works are withdrawn if nobody has touched them.',
      fr: 'Son blocage est levé et ses travaux sont retirés si personne n’y a touché.',
    },
    time: LABELS.time,
    allFollow: {
      de: 'Alle Transaktionen desselben Vorgangs folgen, ebenso Kilometer und Fälligkeiten.',
      en: 'All transactions of the same step follow, and so do kilometres and due points.',
      fr: 'Toutes les transactions de la même opération suivent, de même que les kilomètres et les échéances.',
    },
    kept: {
      de: 'Die bisherige Bemerkung bleibt sichtbar.',
      en: 'The earlier remark stays visible.',
      fr: 'La remarque précédente reste visible.',
    },
  }),
};
