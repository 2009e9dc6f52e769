import { defineFaults } from '../../planning/itinerary/fault';

export const runFault = defineFaults({
  workshopDown: {
    blocking: true,
    de: 'Die Werkstatt-Daten sind gerade nicht erreichbar. Die Fahrzeuge konnten nicht geprüft werden.',
    en: 'The workshop’s data cannot be reached just now. The vehicles could not be checked.',
    fr: 'Les données de l’atelier sont inaccessibles. Les véhicules n’ont pas pu être vérifiés.',
  },
  peopleDown: {
    blocking: true,
    de: 'Die Personendaten sind gerade nicht erreichbar. Das Personal konnte nicht geprüft werden.',
    en: 'People’s data cannot be reached just now. The crew could not be checked.',
    fr: 'Les données des personnes sont inaccessibles. Le personnel n’a pas pu être vérifié.',
  },
  pathRefused: {
    blocking: true,
    de: 'Die Trasse wurde abgelehnt.',
    en: 'The train path was refused.',
    fr: 'Le sillon a été refusé.',
  },
  pathPending: {
    blocking: false,
    de: 'Die Trasse ist noch nicht zugeteilt.',
    en: 'The train path has not been granted yet.',
    fr: 'Le sillon n’est pas encore attribué.',
  },
  noRoute: {
    blocking: true,
    de: 'Die Strecke braucht mindestens zwei Halte.',
    en: 'The route needs at least two stops.',
    fr: 'Le parcours a besoin d’au moins deux arrêts.',
  },
  noTraction: {
    blocking: true,
    de: 'Ab {name} hat der Zug kein arbeitendes Triebfahrzeug.',
    en: 'From {name}, the train has no working engine.',
    fr: 'À partir de {name}, le train n’a pas de véhicule moteur en service.',
  },
  noCrew: {
    blocking: true,
    de: 'Es ist noch kein Dienst geplant.',
    en: 'No duty has been planned yet.',
    fr: 'Aucun service n’est encore prévu.',
  },
  noDriver: {
    blocking: true,
    de: 'Niemand führt den Zug. Planen Sie einen Dienst als Lokführer, oder wählen Sie bei einem Dienst «Führt den Zug».',
    en: 'Nobody drives the train. Plan a driver’s duty, or tick “Drives the train” on a duty.',
    fr: 'Personne ne conduit le train. Prévoyez un service de mécanicien, ou cochez « Conduit le train » sur un service.',
  },
  driverGap: {
    blocking: true,
    de: 'Der Zug fährt {time}, aber dann hat kein Lokführer Dienst.',
    en: 'The train runs {time}, but no driver is on duty then.',
    fr: 'Le train circule {time}, mais aucun mécanicien n’est alors en service.',
  },
  shortCrew: {
    blocking: true,
    de: '{trains}Die Mindestbesetzung verlangt {needed} × {function}; während der Fahrt im Dienst: {planned}.',
    en: '{trains}The minimum crew has {needed} × {function}; on duty while the train runs: {planned}.',
    fr: '{trains}L’équipage minimal exige {needed} × {function} ; en service pendant la marche : {planned}.',
  },
  overbooked: {
    blocking: true,
    de: 'Der Zug ist überbucht. Fehlende Plätze: {seats}.',
    en: 'The train is overbooked. Seats missing: {seats}.',
    fr: 'Le train est surréservé. Places manquantes : {seats}.',
  },
});
