import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    notTold: {
      de: 'Noch nicht über den jetzigen Stand informiert: {names}',
      en: 'Not yet told how things stand: {names}',
      fr: 'Pas encore au courant de l’état actuel : {names}',
    },
    andMore: {
      de: '{names} und {count} weitere',
      en: '{names} and {count} more',
      fr: '{names} et {count} de plus',
    },
    tell: { de: 'Informieren', en: 'Tell them', fr: 'Les informer' },
    send: { de: 'Senden', en: 'Send', fr: 'Envoyer' },
    done: { de: 'Fertig', en: 'Done', fr: 'Terminé' },
    tellText: {
      de: 'Das Personal erhält eine Nachricht, Gäste erhalten eine E-Mail. Darin steht, was sich für sie geändert hat.',
      en: 'The crew gets a message, and guests get an e-mail. It says what has changed for them.',
      fr: 'Le personnel reçoit un message, et les voyageurs un e-mail. Il indique ce qui a changé pour eux.',
    },
    crewMessage: {
      de: 'Mitteilung an das Personal',
      en: 'Message to the crew',
      fr: 'Message au personnel',
    },
    guestMessage: {
      de: 'Mitteilung an die Gäste',
      en: 'Message to the guests',
      fr: 'Message aux voyageurs',
    },
    guest: { de: 'Gast', en: 'Guest', fr: 'Voyageur' },
    unreachable: {
      de: 'Keine E-Mail-Adresse, oder keine, die funktioniert. Bitte verständigen Sie diese Personen selbst:',
      en: 'No e-mail address, or none that works. Please tell these people yourself:',
      fr: 'Pas d’adresse e-mail, ou aucune qui fonctionne. Veuillez avertir ces personnes vous-même :',
    },
    toldInPerson: { de: 'Selbst informiert', en: 'Told in person', fr: 'Informé de vive voix' },
    allTold: {
      de: 'Alle sind informiert.',
      en: 'Everyone has been told.',
      fr: 'Tout le monde est informé.',
    },
    told: { de: 'Informiert: {count}', en: 'Told: {count}', fr: 'Personnes informées : {count}' },
  }),
};
