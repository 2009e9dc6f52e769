import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, texts } from '../../../../kit/core/texts';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    vacancies: {
      de: 'Offene Dienste: {count}',
      en: 'Vacancies: {count}',
      fr: 'Services vacants : {count}',
    },
    onlyVacant: {
      de: 'Nur mit offenen Diensten',
      en: 'Only with vacancies',
      fr: 'Seulement avec services vacants',
    },
    offers: { de: 'Angebote: {count}', en: 'Offers: {count}', fr: 'Offres : {count}' },
    empty: {
      de: 'In diesem Monat gibt es nichts einzuteilen. Die Dienste eines Anlasses planen Sie in seinem Register «Personal».',
      en: 'There is nothing to staff in this month. A run’s duties are planned on its “Crew” tab.',
      fr: 'Rien à planifier ce mois-ci. Les services d’une course se saisissent dans son onglet « Personnel ».',
    },
    allStaffed: {
      de: 'In diesem Monat ist kein Dienst offen.',
      en: 'No duty is vacant in this month.',
      fr: 'Aucun service n’est vacant ce mois-ci.',
    },
    propose: { de: 'Einteilung vorschlagen', en: 'Propose a roster', fr: 'Proposer un tableau' },
    proposalText: {
      de: 'Vorgeschlagen wird, wer am Tag befähigt und frei ist: zuerst, wer sich gemeldet hat oder verfügbar ist, dann, wer bisher am wenigsten Dienst hatte. Gespeichert wird nur, was Sie übernehmen.',
      en: 'Proposed are those who are qualified and free on the day: first who has offered or is available, then who has done least. Only what you accept is saved.',
      fr: 'Sont proposées les personnes qualifiées et libres ce jour-là : d’abord celles qui se sont annoncées ou sont disponibles, puis celles qui ont le moins servi. Seul ce que vous acceptez est enregistré.',
    },
    nobody: {
      de: 'Niemand ist befähigt und frei',
      en: 'Nobody is qualified and free',
      fr: 'Personne n’est qualifié et libre',
    },
    accept: { de: 'Übernehmen', en: 'Accept', fr: 'Accepter' },
    accepted: {
      de: 'Besetzte Dienste: {count}',
      en: 'Duties filled: {count}',
      fr: 'Services attribués : {count}',
    },
    mail: { de: 'Per E-Mail versenden', en: 'Send by mail', fr: 'Envoyer par e-mail' },
    send: { de: 'Senden', en: 'Send', fr: 'Envoyer' },
    mailText: {
      de: 'Jede Person erhält ihre eigenen Dienste und die ganze Einteilung als PDF.',
      en: 'Each person gets their own duties, and the whole roster as a PDF.',
      fr: 'Chaque personne reçoit ses propres services et tout le tableau en PDF.',
    },
    onlyChanges: {
      de: 'Nur an Personen, für die sich etwas geändert hat',
      en: 'Only to people for whom something has changed',
      fr: 'Seulement aux personnes concernées par un changement',
    },
    message: { de: 'Mitteilung', en: 'Message', fr: 'Message' },
    recipients: {
      de: 'Empfänger: {count}',
      en: 'Recipients: {count}',
      fr: 'Destinataires : {count}',
    },
    onlyPassesOn: {
      de: 'Ihre E-Mail gibt die Einteilung nur weiter. Als informiert gilt erst, wem der Einteiler sie schickt.',
      en: 'Your mail only passes the roster on. People count as told once the planner sends it.',
      fr: 'Votre e-mail ne fait que transmettre le tableau. Les personnes ne comptent comme informées que lorsque la planification l’envoie.',
    },
    filled: { de: 'besetzt', en: 'filled', fr: 'attribué' },
    noneConfirmed: {
      de: 'Zurzeit ist kein Anlass bestätigt.',
      en: 'No run is confirmed at present.',
      fr: 'Aucune course n’est confirmée pour le moment.',
    },
    isPublished: {
      de: 'Diese Seite ist ohne Anmeldung sichtbar:',
      en: 'This page can be seen without signing in:',
      fr: 'Cette page est visible sans connexion :',
    },
    notPublished: {
      de: 'Vorschau. Öffentlich wird diese Seite erst, wenn der Verein sie unter Einstellungen › Betriebsregeln freigibt.',
      en: 'A preview. This page becomes public only when the club allows it under Settings › Operating rules.',
      fr: 'Aperçu. Cette page ne devient publique que si l’association l’autorise sous Paramètres › Règles d’exploitation.',
    },
    onlyAgreed: {
      de: 'Genannt wird nur, wer zugestimmt hat.',
      en: 'Only those who have agreed are named.',
      fr: 'Seules les personnes qui ont donné leur accord sont nommées.',
    },
  }),
};
