import { defineProblems } from '..';

export const checklistProblems = defineProblems('checklist', {
  frozen: {
    status: 409,
    de: 'Diese Checkliste ist abgeschlossen und lässt sich nicht mehr ändern.',
    en: 'This checklist is completed and can no longer be changed.',
    fr: 'Cette check-list est terminée et ne peut plus être modifiée.',
  },
  noSuchPoint: {
    status: 422,
    de: 'Die Checkliste hat keinen Punkt {point}.',
    en: 'The checklist has no point {point}.',
    fr: 'La check-list n’a pas de point {point}.',
  },
  wrongKind: {
    status: 422,
    de: 'Punkt {point} verlangt eine Antwort der Art «{kind}».',
    en: 'Point {point} takes an answer of the kind “{kind}”.',
    fr: 'Le point {point} demande une réponse du type « {kind} ».',
  },
  unanswered: {
    status: 409,
    de: 'Diese Punkte sind noch offen: {points}.',
    en: 'These points are still open: {points}.',
    fr: 'Ces points sont encore ouverts : {points}.',
  },
  noFinding: {
    status: 409,
    de: 'Punkt {point} ist nicht beanstandet.',
    en: 'Point {point} has no finding.',
    fr: 'Le point {point} ne présente pas d’anomalie.',
  },
  defectExists: {
    status: 409,
    de: 'Für diesen Punkt ist schon der Mangel Nr. {number} eröffnet.',
    en: 'Defect no. {number} has already been opened for this point.',
    fr: 'Le défaut n° {number} est déjà ouvert pour ce point.',
  },
  needsVehicle: {
    status: 422,
    de: 'Bitte das Fahrzeug wählen, an dem der Mangel besteht.',
    en: 'Choose the vehicle that has the defect.',
    fr: 'Choisissez le véhicule qui présente le défaut.',
  },
  otherVehicle: {
    status: 422,
    de: 'Die Arbeit gehört zu einem anderen Fahrzeug.',
    en: 'The work belongs to another vehicle.',
    fr: 'Le travail concerne un autre véhicule.',
  },
  required: {
    status: 409,
    de: 'Schliessen Sie zuerst auf der Seite der Arbeit die Checkliste «{name}» ab.',
    en: 'First complete the checklist “{name}” on the work’s page.',
    fr: 'Terminez d’abord la check-list « {name} » sur la page du travail.',
  },
  templateNeeded: {
    status: 409,
    de: 'Die Regel «{name}» verlangt diese Checkliste. Entfernen Sie sie zuerst dort.',
    en: 'The rule “{name}” requires this checklist. Remove it there first.',
    fr: 'La règle « {name} » exige cette check-list. Retirez-la d’abord à cet endroit.',
  },
});
