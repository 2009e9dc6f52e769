import { texts } from '../../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    add: { de: 'Neue Ausleihe', en: 'New loan', fr: 'Nouveau prêt' },
    empty: {
      de: 'Keine Ausleihen. Was Sie hier eintragen, beachtet die Planung der Anlässe.',
      en: 'No loans. What you enter here is heeded when runs are planned.',
      fr: 'Aucun prêt. La planification des courses tient compte de ce que vous saisissez ici.',
    },
    partner: { de: 'Bahn oder Verein', en: 'Railway or club', fr: 'Chemin de fer ou association' },
    openEnd: {
      de: 'Leer: bis auf Weiteres',
      en: 'Empty: until further notice',
      fr: 'Vide : jusqu’à nouvel avis',
    },
    borrowed: {
      de: 'Ein geliehenes Fahrzeug ist nur während seiner Ausleihen einsetzbar.',
      en: 'A borrowed vehicle can run only during its loans.',
      fr: 'Un véhicule emprunté n’est disponible que pendant ses emprunts.',
    },
  }),
};
