import { TIME_LABELS } from '@remise/contracts/identity/time';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...TIME_LABELS,
    record: { de: 'Stunden erfassen', en: 'Record hours', fr: 'Saisir des heures' },
    year: { de: 'Jahr', en: 'Year', fr: 'Année' },
    byYear: { de: 'Alle Jahre', en: 'All years', fr: 'Toutes les années' },
    booked: { de: 'Dienste und Werkstatt', en: 'Duties and workshop', fr: 'Services et atelier' },
    driving: {
      de: 'Zählt als Fahrpraxis',
      en: 'Counts as driving practice',
      fr: 'Compte comme pratique de la conduite',
    },
    reached: { de: 'Erreicht', en: 'Reached', fr: 'Atteinte' },
    missing: { de: 'Es fehlen {hours} h', en: '{hours} h to go', fr: 'Il manque {hours} h' },
    minimumHint: {
      de: 'Pro Jahr, je nach Kategorie meist 50, 100 oder 200 Stunden.',
      en: 'A year; usually 50, 100 or 200 hours, by category.',
      fr: 'Par an ; en général 50, 100 ou 200 heures, selon la catégorie.',
    },
    empty: {
      de: 'Hier erfassen Sie, was weder Dienst noch Werkstatt ist: Sitzungen, Kiosk, Fahrten bei anderen Bahnen.',
      en: 'Record here what is neither duty nor workshop: meetings, the kiosk, driving for other railways.',
      fr: 'Saisissez ici ce qui n’est ni service ni atelier : séances, kiosque, conduite pour d’autres chemins de fer.',
    },
  }),
};
