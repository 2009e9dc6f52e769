import { texts } from '../../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    heading: { de: 'Lebensstationen', en: 'Life history', fr: 'Historique' },
    add: { de: 'Neue Station', en: 'New station', fr: 'Nouvelle étape' },
    empty: {
      de: 'Halten Sie fest, wann das Fahrzeug gebaut, umgebaut oder verkauft wurde.',
      en: 'Record when the vehicle was built, rebuilt or sold.',
      fr: 'Notez quand le véhicule a été construit, transformé ou vendu.',
    },
    dateHint: {
      de: '1907, 05.1907 oder 01.05.1907',
      en: '1907, 05.1907 or 01.05.1907',
      fr: '1907, 05.1907 ou 01.05.1907',
    },
  }),
};
