import { LABELS } from '@remise/contracts/core/labels';
import { texts } from '../../../../kit';
import { SHOP } from '../../fleet/workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    add: { de: 'Neuer Artikel', en: 'New item', fr: 'Nouvel article' },
    item: { de: 'Artikel', en: 'Item', fr: 'Article' },
    empty: {
      de: 'Keine Artikel. Erfassen Sie, was Sie an Lager halten.',
      en: 'No items. Add what you keep in stock.',
      fr: 'Aucun article. Saisissez ce que vous tenez en stock.',
    },
    number: LABELS.number,
    unit: LABELS.unit,
    supplier: { de: 'Lieferant', en: 'Supplier', fr: 'Fournisseur' },
    price: { de: 'Preis je Einheit', en: 'Unit price', fr: 'Prix unitaire' },
    stock: { de: 'Bestand', en: 'In stock', fr: 'Stock' },
    minimum: { de: 'Mindestbestand', en: 'Minimum stock', fr: 'Stock minimal' },
    low: { de: 'Nachbestellen', en: 'To reorder', fr: 'À commander' },
    firstStock: { de: 'Anfangsbestand', en: 'First stock', fr: 'Stock initial' },
    counted: { de: 'Gezählter Bestand', en: 'Stock counted', fr: 'Stock compté' },
    movements: { de: 'Bewegungen', en: 'Movements', fr: 'Mouvements' },
    noMovements: {
      de: 'Noch keine Bewegungen. Buchen Sie einen Zugang.',
      en: 'No movements yet. Book a receipt.',
      fr: 'Aucun mouvement. Saisissez une entrée.',
    },
    forWork: { de: 'Arbeit Nr. {number}', en: 'Work no. {number}', fr: 'Travail n° {number}' },
  }),
};
