import { defineTexts } from '@remise/contracts';

/** Each `…Plain` is for someone who may not view the record behind the hindrance. */
export const HINDRANCE_TEXTS = defineTexts({
  inactive: {
    de: '{vehicle} ist deaktiviert.',
    en: '{vehicle} is inactive.',
    fr: '{vehicle} est désactivé.',
  },
  'out-of-service': {
    de: '{vehicle} ist seit {day} ausser Betrieb.',
    en: '{vehicle} has been out of service since {day}.',
    fr: '{vehicle} est hors service depuis le {day}.',
  },
  released: {
    de: '{vehicle} ist freigegeben, aber noch nicht wieder in Betrieb genommen.',
    en: '{vehicle} is released, but not yet returned to operation.',
    fr: '{vehicle} est libéré, mais pas encore remis en exploitation.',
  },
  restriction: {
    de: '{vehicle} fährt mit Einschränkung: {restrictions}',
    en: '{vehicle} runs with a restriction: {restrictions}',
    fr: '{vehicle} circule avec une restriction : {restrictions}',
  },
  defect: {
    de: '{vehicle} darf nicht fahren: {title}.',
    en: '{vehicle} must not run: {title}.',
    fr: '{vehicle} ne doit pas circuler : {title}.',
  },
  defectPlain: {
    de: '{vehicle} darf wegen einer offenen Arbeit nicht fahren.',
    en: '{vehicle} must not run until a work is done.',
    fr: '{vehicle} ne doit pas circuler avant la fin d’un travail.',
  },
  lentOut: {
    de: '{vehicle} ist vom {from} bis {to} an {partner} ausgeliehen.',
    en: '{vehicle} is lent to {partner} from {from} to {to}.',
    fr: '{vehicle} est prêté à {partner} du {from} au {to}.',
  },
  lentOutOpen: {
    de: '{vehicle} ist ab {from} bis auf Weiteres an {partner} ausgeliehen.',
    en: '{vehicle} is lent to {partner} from {from} until further notice.',
    fr: '{vehicle} est prêté à {partner} dès le {from}, jusqu’à nouvel avis.',
  },
  notBorrowed: {
    de: '{vehicle} ist nur für diese Zeit geliehen: {periods}.',
    en: '{vehicle} is borrowed only for this time: {periods}.',
    fr: '{vehicle} n’est emprunté que pour cette période : {periods}.',
  },
  loanPlain: {
    de: '{vehicle} ist in dieser Zeit nicht beim Verein.',
    en: '{vehicle} is not with the club at that time.',
    fr: '{vehicle} n’est pas à l’association à ce moment.',
  },
  overdueByTime: {
    de: '{vehicle}: «{title}» ist ab {day} überfällig.',
    en: '{vehicle}: “{title}” is overdue from {day}.',
    fr: '{vehicle} : « {title} » est en retard dès le {day}.',
  },
  overdue: {
    de: '{vehicle}: «{title}» ist überfällig.',
    en: '{vehicle}: “{title}” is overdue.',
    fr: '{vehicle} : « {title} » est en retard.',
  },
  runsOut: {
    de: '{vehicle}: Fährt es so viel wie im letzten Jahr, ist «{title}» etwa ab {day} überfällig.',
    en: '{vehicle}: if it runs as much as in the last year, “{title}” is overdue from about {day}.',
    fr: '{vehicle} : au rythme de l’année écoulée, « {title} » sera en retard vers le {day}.',
  },
  runsOutPlain: {
    de: '{vehicle}: Eine Instandhaltung könnte bis dahin überfällig sein.',
    en: '{vehicle}: maintenance may be overdue by then.',
    fr: '{vehicle} : une maintenance pourrait être en retard d’ici là.',
  },
  overduePlain: {
    de: '{vehicle}: Eine Instandhaltung ist bis dahin überfällig.',
    en: '{vehicle}: maintenance is overdue by then.',
    fr: '{vehicle} : une maintenance sera en retard d’ici là.',
  },
});
