import { WORDS, texts } from '../../../../kit/display';

/** Words that several of the workshop's pages share. */
export const SHOP = {
  ...WORDS,
  ...texts({
    vehicle: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
    component: { de: 'Komponente', en: 'Component', fr: 'Composant' },
    template: { de: 'Vorlage', en: 'Template', fr: 'Modèle' },
    work: { de: 'Arbeit', en: 'Work', fr: 'Travail' },
    rule: { de: 'Regel', en: 'Rule', fr: 'Règle' },
    kind: { de: 'Art', en: 'Kind', fr: 'Type' },
    by: { de: 'Durch', en: 'By', fr: 'Par' },
    more: { de: 'Weitere Aktionen', en: 'More actions', fr: 'Autres actions' },
    critical: { de: 'Sicherheitskritisch', en: 'Safety-critical', fr: 'Critique pour la sécurité' },
    report: { de: 'Mangel melden', en: 'Report a defect', fr: 'Signaler un défaut' },
    doneOn: { de: 'Erledigt am', en: 'Done on', fr: 'Terminé le' },
    result: { de: 'Was wurde gemacht?', en: 'What was done?', fr: 'Qu’a-t-on fait ?' },
    dueAt: { de: 'Fällig', en: 'Due', fr: 'Échéance' },
    progress: { de: 'Fortschritt', en: 'Progress', fr: 'Avancement' },
    hours: { de: 'Stunden', en: 'Hours', fr: 'Heures' },
    quantity: { de: 'Menge', en: 'Quantity', fr: 'Quantité' },
    location: { de: 'Lagerort', en: 'Location', fr: 'Emplacement' },
    manufacturer: { de: 'Hersteller', en: 'Manufacturer', fr: 'Constructeur' },
    showAll: { de: 'Alle anzeigen', en: 'Show all', fr: 'Tout afficher' },
  }),
};
