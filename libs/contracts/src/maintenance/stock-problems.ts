import { defineProblems } from '..';

export const stockProblems = defineProblems('stock', {
  notEnough: {
    status: 409,
    de: 'Von «{name}» sind nur {quantity} an Lager.',
    en: 'Only {quantity} of “{name}” are in stock.',
    fr: 'Il ne reste que {quantity} de « {name} » en stock.',
  },
  shortOnDay: {
    status: 409,
    de: 'Damit fehlten am {day} {quantity} von «{name}». Prüfen Sie das Datum, oder buchen Sie zuerst den Zugang.',
    en: 'With this, {quantity} of “{name}” would be missing on {day}. Check the date, or book the receipt first.',
    fr: 'Avec cela, il manquerait {quantity} de « {name} » le {day}. Vérifiez la date ou saisissez d’abord l’entrée.',
  },
  notTaken: {
    status: 422,
    de: 'Für diese Arbeit wurden nur {quantity} bezogen.',
    en: 'Only {quantity} were taken for this work.',
    fr: 'Seulement {quantity} ont été prélevés pour ce travail.',
  },
  nothing: {
    status: 422,
    de: 'Muss grösser als 0 sein.',
    en: 'Must be greater than 0.',
    fr: 'Doit être supérieur à 0.',
  },
});
