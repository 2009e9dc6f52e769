import { LABELS } from '@remise/contracts/core/labels';
import { WORDS, texts } from '../../../../kit';
import { CONTACT } from '../../contact-texts';

export const t = {
  ...WORDS,
  ...CONTACT,
  ...texts({
    add: { de: 'Neue Adresse', en: 'New address', fr: 'Nouvelle adresse' },
    empty: {
      de: 'Noch keine Adressen. Hierher gehören Lieferanten, Werkstätten, Behörden und Kunden.',
      en: 'No addresses yet. Suppliers, workshops, authorities and customers belong here.',
      fr: 'Aucune adresse. Fournisseurs, ateliers, autorités et clients ont leur place ici.',
    },
    shared: {
      de: 'Diese Liste sehen alle Vereine. Jede Änderung wird mit Ihrem Verein protokolliert.',
      en: 'All clubs see this list. Each change is logged with your club.',
      fr: 'Toutes les associations voient cette liste. Chaque modification est consignée avec la vôtre.',
    },
    address: { de: 'Anschrift', en: 'Postal address', fr: 'Adresse postale' },
    contact: { de: 'Ansprechperson', en: 'Contact person', fr: 'Personne de contact' },
    website: LABELS.website,
  }),
};
