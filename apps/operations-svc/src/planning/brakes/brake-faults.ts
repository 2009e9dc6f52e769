import { defineFaults } from '../itinerary/fault';

export const brakeFault = defineFaults({
  noVehicles: {
    blocking: true,
    de: 'Die Komposition hat noch keine Fahrzeuge.',
    en: 'The consist has no vehicles yet.',
    fr: 'La composition n’a pas encore de véhicules.',
  },
  noWeight: {
    blocking: true,
    de: 'Nicht berechenbar: Bei {name} fehlt das Gewicht.',
    en: 'Cannot be calculated: {name} has no weight.',
    fr: 'Calcul impossible : le poids de {name} manque.',
  },
  noBrakeWeight: {
    blocking: true,
    de: 'Nicht berechenbar: Bei {name} fehlt das Bremsgewicht für die Stellung {position}.',
    en: 'Cannot be calculated: {name} has no brake weight for position {position}.',
    fr: 'Calcul impossible : le poids-frein de {name} en régime {position} manque.',
  },
  noDeadBrakeWeight: {
    blocking: true,
    de: 'Nicht berechenbar: Bei {name} fehlt das Bremsgewicht für die Schleppfahrt.',
    en: 'Cannot be calculated: {name} has no brake weight for being hauled dead.',
    fr: 'Calcul impossible : le poids-frein de {name} remorqué manque.',
  },
  notApproved: {
    blocking: true,
    de: '{name} ist nicht für die Zugreihe {category} zugelassen.',
    en: '{name} is not approved for train category {category}.',
    fr: '{name} n’est pas admis en catégorie de train {category}.',
  },
  noStep: {
    blocking: true,
    de: 'Das Bremsverhältnis von {ratio} % erreicht keine Bremsreihe der Zugreihe {category}.',
    en: 'The brake ratio of {ratio} % reaches no brake category of train category {category}.',
    fr: 'Le rapport de freinage de {ratio} % n’atteint aucune catégorie de freinage en catégorie {category}.',
  },
  weakBrakes: {
    blocking: true,
    de: '{section}: Das Bremsverhältnis beträgt {ratio} %, nötig sind {required} %.',
    en: '{section}: the brake ratio is {ratio} %, and {required} % is required.',
    fr: '{section} : le rapport de freinage est de {ratio} %, il faut {required} %.',
  },
  weakPart: {
    blocking: true,
    de: '{section}: Das Teilbremsverhältnis von {part} beträgt {ratio} %, nötig sind {required} %.',
    en: '{section}: the partial brake ratio of {part} is {ratio} %, and {required} % is required.',
    fr: '{section} : le rapport de freinage partiel de {part} est de {ratio} %, il faut {required} %.',
  },
  noPartialRequirement: {
    blocking: false,
    de: 'Das Teilbremsverhältnis ist nicht überall beurteilt: Eine Neigung fehlt, oder die Tabelle des Vereins reicht nicht so weit.',
    en: 'The partial brake ratio is not judged everywhere: a gradient is missing, or the club’s table does not reach it.',
    fr: 'Le rapport de freinage partiel n’est pas évalué partout : une déclivité manque, ou la table de l’association ne va pas jusque-là.',
  },
  weakHolding: {
    blocking: true,
    de: '{section}: Die Festhaltekraft beträgt {force} kN, nötig sind {required} kN.',
    en: '{section}: the holding force is {force} kN, and {required} kN is required.',
    fr: '{section} : l’effort de retenue est de {force} kN, il faut {required} kN.',
  },
  noHolding: {
    blocking: true,
    de: 'Die Festhaltekraft ist nicht berechenbar: Sie fehlt bei {name}.',
    en: 'The holding force cannot be calculated: {name} has none on record.',
    fr: 'L’effort de retenue ne peut pas être calculé : il manque pour {name}.',
  },
  noRequirement: {
    blocking: false,
    de: 'Nicht für jeden Abschnitt ist das nötige Bremsverhältnis erfasst.',
    en: 'Not every section has its required brake ratio.',
    fr: 'Le rapport de freinage requis n’est pas saisi pour chaque tronçon.',
  },
});
