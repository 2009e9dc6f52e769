import { defineFaults } from '../../planning/itinerary/fault';

export const crewFault = defineFaults({
  vacant: {
    blocking: true,
    de: '{function} {time} ist nicht besetzt.',
    en: '{function} {time} is vacant.',
    fr: '{function} {time} est vacant.',
  },
  inactive: {
    blocking: true,
    de: '{name} ist deaktiviert.',
    en: '{name} is inactive.',
    fr: 'La fiche de {name} est désactivée.',
  },
  noFunction: {
    blocking: true,
    de: '{name} hat die Funktion {function} nicht.',
    en: '{name} does not have the function {function}.',
    fr: '{name} n’a pas la fonction {function}.',
  },
  noCertificate: {
    blocking: true,
    de: '{name} fehlt der Nachweis «{certificate}».',
    en: '{name} lacks the certificate “{certificate}”.',
    fr: 'Il manque à {name} l’attestation « {certificate} ».',
  },
  expired: {
    blocking: true,
    de: 'Der Nachweis «{certificate}» von {name} gilt nur bis {day}.',
    en: 'The certificate “{certificate}” of {name} is valid only until {day}.',
    fr: 'L’attestation « {certificate} » de {name} n’est valable que jusqu’au {day}.',
  },
  notQualified: {
    blocking: true,
    de: '{name} ist am {day} nicht als {function} befähigt: Ein Nachweis fehlt oder ist abgelaufen.',
    en: '{name} is not qualified as {function} on {day}: a certificate is missing or has expired.',
    fr: '{name} n’a pas la qualification de {function} le {day} : une attestation manque ou est échue.',
  },
  unavailable: {
    blocking: false,
    de: '{name} hat sich für den {day} abgemeldet.',
    en: '{name} is not available on {day}.',
    fr: '{name} n’est pas disponible le {day}.',
  },
  longShift: {
    blocking: false,
    de: '{name} arbeitet in dieser Schicht {hours} h; die Grenze liegt bei {limit} h.',
    en: '{name} works {hours} h in this shift; the limit is {limit} h.',
    fr: '{name} travaille {hours} h dans ce tour ; la limite est de {limit} h.',
  },
  shortRest: {
    blocking: false,
    de: '{name} hat zwischen zwei Schichten nur {hours} h Ruhezeit statt {limit} h.',
    en: '{name} has only {hours} h of rest between two shifts, instead of {limit} h.',
    fr: '{name} n’a que {hours} h de repos entre deux tours, au lieu de {limit} h.',
  },
  busy: {
    blocking: true,
    de: '{name} hat zur selben Zeit einen Dienst bei «{title}».',
    en: '{name} has a duty on “{title}” at the same time.',
    fr: '{name} a un service pour « {title} » au même moment.',
  },
});
