import { defineTexts } from '..';

export const PRINT_SUBJECTS = ['run', 'vehicle', 'work', 'person'] as const;
export type PrintSubject = (typeof PRINT_SUBJECTS)[number];

export const PRINT_SUBJECT_NAMES = defineTexts({
  run: { de: 'Anlass', en: 'Run', fr: 'Course' },
  vehicle: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
  work: { de: 'Arbeit', en: 'Work', fr: 'Travail' },
  person: { de: 'Person', en: 'Person', fr: 'Personne' },
});

const everywhere = defineTexts({
  club: { de: 'Verein', en: 'Club', fr: 'Association' },
  today: { de: 'Heutiges Datum', en: 'Today’s date', fr: 'Date du jour' },
  printedBy: { de: 'Gedruckt von', en: 'Printed by', fr: 'Imprimé par' },
});
export type CommonPrintField = keyof typeof everywhere;

const title = { de: 'Titel', en: 'Title', fr: 'Titre' };
const name = { de: 'Name', en: 'Name', fr: 'Nom' };
const description = { de: 'Beschreibung', en: 'Description', fr: 'Description' };

/** What a form's field can be filled with. The keys are stored with the templates. */
export const PRINT_FIELDS = defineTexts({
  run: {
    title,
    day: { de: 'Datum', en: 'Date', fr: 'Date' },
    startTime: { de: 'Beginn', en: 'Start', fr: 'Début' },
    endTime: { de: 'Ende', en: 'End', fr: 'Fin' },
    route: { de: 'Strecke', en: 'Route', fr: 'Parcours' },
    trainNumbers: { de: 'Zugnummern', en: 'Train numbers', fr: 'Numéros de train' },
    customer: { de: 'Kunde', en: 'Customer', fr: 'Client' },
    operator: { de: 'EVU', en: 'Operator', fr: 'ETF' },
    description,
    ...everywhere,
  },
  vehicle: {
    name,
    kind: { de: 'Art', en: 'Kind', fr: 'Genre' },
    evn: { de: 'EVN', en: 'EVN', fr: 'NEV' },
    manufacturer: { de: 'Hersteller', en: 'Manufacturer', fr: 'Constructeur' },
    builtYear: { de: 'Baujahr', en: 'Year built', fr: 'Année de construction' },
    weight: { de: 'Gewicht', en: 'Weight', fr: 'Poids' },
    brakeWeight: { de: 'Bremsgewicht P', en: 'Brake weight P', fr: 'Poids-frein P' },
    length: { de: 'Länge', en: 'Length', fr: 'Longueur' },
    axles: { de: 'Achsen', en: 'Axles', fr: 'Essieux' },
    topSpeed: { de: 'Höchstgeschwindigkeit', en: 'Top speed', fr: 'Vitesse maximale' },
    description,
    ...everywhere,
  },
  work: {
    number: { de: 'Nummer', en: 'Number', fr: 'Numéro' },
    title,
    description,
    vehicle: PRINT_SUBJECT_NAMES.vehicle,
    component: { de: 'Komponente', en: 'Component', fr: 'Composant' },
    blocking: { de: 'Fahrzeug gesperrt', en: 'Vehicle blocked', fr: 'Véhicule bloqué' },
    reporter: { de: 'Gemeldet von', en: 'Reported by', fr: 'Signalé par' },
    assignees: { de: 'Zuständig', en: 'Assigned to', fr: 'Responsables' },
    doneOn: { de: 'Erledigt am', en: 'Done on', fr: 'Terminé le' },
    result: { de: 'Ausgeführt', en: 'What was done', fr: 'Travail effectué' },
    hours: { de: 'Stunden', en: 'Hours', fr: 'Heures' },
    ...everywhere,
  },
  person: {
    name,
    firstName: { de: 'Vorname', en: 'First name', fr: 'Prénom' },
    lastName: { de: 'Nachname', en: 'Last name', fr: 'Nom de famille' },
    street: { de: 'Strasse', en: 'Street', fr: 'Rue' },
    town: { de: 'PLZ und Ort', en: 'Postcode and town', fr: 'NPA et localité' },
    email: { de: 'E-Mail-Adresse', en: 'E-mail address', fr: 'Adresse e-mail' },
    mobile: { de: 'Mobiltelefon', en: 'Mobile', fr: 'Mobile' },
    bornOn: { de: 'Geburtsdatum', en: 'Date of birth', fr: 'Date de naissance' },
    memberNumber: { de: 'Mitgliedernummer', en: 'Member number', fr: 'Numéro de membre' },
    ...everywhere,
  },
});
