import { WORDS, texts } from '../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    add: { de: 'Neues Fahrzeug', en: 'New vehicle', fr: 'Nouveau véhicule' },
    empty: {
      de: 'Noch keine Fahrzeuge. Erfassen Sie Ihre Lokomotiven und Wagen.',
      en: 'No vehicles yet. Add your engines and coaches.',
      fr: 'Aucun véhicule. Saisissez vos locomotives et vos voitures.',
    },
    details: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
    kind: { de: 'Art', en: 'Kind', fr: 'Genre' },
    evn: { de: 'EVN', en: 'EVN', fr: 'NEV' },
    manufacturer: { de: 'Hersteller', en: 'Manufacturer', fr: 'Constructeur' },
    builtYear: { de: 'Baujahr', en: 'Year built', fr: 'Année de construction' },
  }),
};
