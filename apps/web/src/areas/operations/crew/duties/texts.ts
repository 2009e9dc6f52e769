import { LABELS } from '@remise/contracts/core/labels';
import { DUTY_TEMPLATE_TABLES } from '@remise/contracts/operations/duty-templates.tables';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(DUTY_TEMPLATE_TABLES.duty_template),
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    stationary: { de: 'Stationsdienst', en: 'Station duty', fr: 'Service en gare' },
    stationaryHint: {
      de: 'Bleibt am Ort und zählt nicht zur Zugbesatzung.',
      en: 'Stays at the place, and is no part of the train’s crew.',
      fr: 'Reste sur place et ne fait pas partie de l’équipage.',
    },
    addBreak: { de: 'Pause hinzufügen', en: 'Add a break', fr: 'Ajouter une pause' },
    breakFrom: { de: 'Pause von', en: 'Break from', fr: 'Pause de' },
    breakTo: { de: 'Pause bis', en: 'Break until', fr: 'Pause jusqu’à' },
    newDuty: { de: 'Neuer Dienst', en: 'New duty', fr: 'Nouveau service' },
    fromTemplate: { de: 'Aus Vorlage', en: 'From a template', fr: 'D’un modèle' },
    newTemplate: { de: 'Neue Vorlage', en: 'New template', fr: 'Nouveau modèle' },
    noTemplates: {
      de: 'Noch keine Vorlagen. Eine Vorlage hält fest, welche Dienste ein Zug braucht, etwa Lokführer, Heizer und Zugchef.',
      en: 'No templates yet. A template says which duties a train needs, such as driver, fireman and guard.',
      fr: 'Aucun modèle. Un modèle fixe les services qu’il faut à un train, comme mécanicien, chauffeur et chef de train.',
    },
    noDuties: {
      de: 'Keine Dienste. Ein Dienst ist ein Platz im Personal, etwa Lokführer von 08:00 bis 16:00.',
      en: 'No duties. A duty is one place in the crew, such as driver from 08:00 to 16:00.',
      fr: 'Aucun service. Un service est une place dans l’équipe, comme mécanicien de 08:00 à 16:00.',
    },
    start: LABELS.startTime,
    end: LABELS.endTime,
    isTrainee: { de: 'Ausbildungsplatz', en: 'Trainee’s place', fr: 'Place de formation' },
    traineeHint: {
      de: 'Braucht keine Befähigung und ersetzt niemanden.',
      en: 'Needs no qualification and replaces nobody.',
      fr: 'N’exige aucune qualification et ne remplace personne.',
    },
    driving: {
      de: 'Führt den Zug (zählt als Fahrpraxis)',
      en: 'Drives the train (counts as driving practice)',
      fr: 'Conduit le train (compte comme pratique de conduite)',
    },
    nothingAdded: {
      de: 'Der Anlass hat die Dienste dieser Vorlage schon.',
      en: 'The run already has this template’s duties.',
      fr: 'La course a déjà les services de ce modèle.',
    },
    assign: { de: 'Einteilen', en: 'Assign', fr: 'Affecter' },
    unassign: { de: '{name} austragen', en: 'Take {name} off', fr: 'Retirer {name}' },
    offers: { de: 'Angebote: {count}', en: 'Offers: {count}', fr: 'Offres : {count}' },
    offered: { de: 'Hat sich gemeldet', en: 'Has offered', fr: 'S’est proposé·e' },
    available: { de: 'Verfügbar', en: 'Available', fr: 'Disponible' },
    unfit: { de: 'Nicht befähigt', en: 'Not qualified', fr: 'Sans qualification' },
    thisYear: {
      de: '{hours} h dieses Jahr',
      en: '{hours} h this year',
      fr: '{hours} h cette année',
    },
    noCandidates: {
      de: 'Niemand gefunden. Die Suche findet auch Personen ohne diese Funktion.',
      en: 'Nobody found. A search also finds people without this function.',
      fr: 'Personne. La recherche trouve aussi les personnes sans cette fonction.',
    },
    moreCandidates: {
      de: 'Suchen Sie, um weitere zu finden.',
      en: 'Search to find more.',
      fr: 'Cherchez pour en trouver d’autres.',
    },
  }),
};
