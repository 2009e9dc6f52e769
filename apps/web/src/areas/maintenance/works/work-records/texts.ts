import { LABELS } from '@remise/contracts/core/labels';
import { texts } from '../../../../kit';
import { SHOP } from '../../fleet/workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    effort: { de: 'Arbeitsleistung', en: 'Hours worked', fr: 'Heures de travail' },
    book: { de: 'Stunden erfassen', en: 'Book hours', fr: 'Saisir des heures' },
    person: LABELS.userId,
    myself: { de: 'Leer: Sie selbst', en: 'Empty: yourself', fr: 'Vide : vous-même' },
    noEffort: {
      de: 'Noch keine Stunden. Erfasst werden sie bei der jeweiligen Arbeit.',
      en: 'No hours yet. They are booked on each work’s page.',
      fr: 'Aucune heure. Elles se saisissent sur la page de chaque travail.',
    },
    noneYet: {
      de: 'Noch nichts erfasst.',
      en: 'Nothing recorded yet.',
      fr: 'Rien n’est encore saisi.',
    },
    mine: { de: 'Nur meine', en: 'Only mine', fr: 'Seulement les miennes' },
    notes: { de: 'Notizen', en: 'Notes', fr: 'Notes' },
    note: { de: 'Notiz', en: 'Note', fr: 'Note' },
    addNote: { de: 'Neue Notiz', en: 'New note', fr: 'Nouvelle note' },
    parts: { de: 'Material', en: 'Parts used', fr: 'Matériel' },
    use: { de: 'Material beziehen', en: 'Take from stock', fr: 'Prélever du stock' },
    giveBack: { de: 'Zurück ins Lager', en: 'Return to stock', fr: 'Remettre en stock' },
    item: { de: 'Artikel', en: 'Item', fr: 'Article' },
  }),
};
