import type { Text } from '@remise/contracts';
import type { Standing } from '@remise/contracts/identity/certificates';
import { WORDS, texts } from '../../../../kit/display';

export const STANDING_NAMES: Record<Standing, Text> = {
  valid: { de: 'Gültig', en: 'Valid', fr: 'Valable' },
  expiring: { de: 'Läuft ab', en: 'Expiring', fr: 'Bientôt échu' },
  expired: { de: 'Abgelaufen', en: 'Expired', fr: 'Échu' },
  missing: { de: 'Fehlt', en: 'Missing', fr: 'Manquant' },
};

export const t = {
  ...WORDS,
  ...texts({
    certificate: { de: 'Nachweis', en: 'Certificate', fr: 'Attestation' },
    addCertificate: {
      de: 'Nachweis erfassen',
      en: 'Record a certificate',
      fr: 'Saisir une attestation',
    },
    noCertificates: {
      de: 'Noch keine Nachweise. Erfasst werden bestandene Prüfungen und Untersuchungen, auch jede Erneuerung.',
      en: 'No certificates yet. Each passed exam or medical is recorded, and so is each renewal.',
      fr: 'Aucune attestation. On saisit chaque examen ou visite médicale réussis, ainsi que chaque renouvellement.',
    },
    needsNothing: {
      de: 'Kein Nachweis nötig',
      en: 'No certificate needed',
      fr: 'Aucune attestation requise',
    },
    issuedOn: { de: 'Geprüft am', en: 'Passed on', fr: 'Réussi le' },
    expiresOn: { de: 'Gültig bis', en: 'Valid until', fr: 'Valable jusqu’au' },
    expiryHint: {
      de: 'Leer: nach der Gültigkeit des Nachweises',
      en: 'Empty: by the type’s validity',
      fr: 'Vide : selon la validité du type',
    },
    number: { de: 'Nummer', en: 'Number', fr: 'Numéro' },
    unlimited: { de: 'Unbefristet', en: 'Unlimited', fr: 'Illimité' },
    renewed: { de: 'Erneuert', en: 'Renewed', fr: 'Renouvelé' },
    correctionHint: {
      de: 'Ein berechneter Ablauf folgt dem Prüfdatum. Leer: unbefristet',
      en: 'A computed expiry follows the exam date. Empty: unlimited',
      fr: 'Une échéance calculée suit la date de l’examen. Vide : illimitée',
    },
    notYet: { de: 'Noch nicht gültig', en: 'Not valid yet', fr: 'Pas encore valable' },
    addType: { de: 'Neuer Nachweis', en: 'New certificate type', fr: 'Nouveau type' },
    typesHelp: {
      de: 'Die Fristen sind Vorgaben. Lassen Sie sie von Ihrem EVU bestätigen.',
      en: 'The periods are defaults. Have your operator confirm them.',
      fr: 'Les délais sont des valeurs par défaut. Faites-les confirmer par votre ETF.',
    },
    noTypes: {
      de: 'Noch keine Nachweise. Erfassen Sie die Prüfungen, die Ihr Personal braucht.',
      en: 'No certificate types yet. Add the exams that your crew needs.',
      fr: 'Aucun type. Saisissez les examens dont votre personnel a besoin.',
    },
    validity: { de: 'Gültigkeit', en: 'Validity', fr: 'Validité' },
    validityHint: { de: 'Leer: unbefristet', en: 'Empty: unlimited', fr: 'Vide : illimitée' },
    renewal: { de: 'Erneuerungsfrist', en: 'Renewal window', fr: 'Délai de renouvellement' },
    renewalHint: {
      de: 'Eine Prüfung in dieser Frist zählt ab dem Ablauf',
      en: 'An exam in this window counts from the expiry',
      fr: 'Un examen dans ce délai compte dès l’échéance',
    },
    months: { de: 'Monate', en: 'months', fr: 'mois' },
    addQualification: {
      de: 'Neue Befähigung',
      en: 'New qualification',
      fr: 'Nouvelle qualification',
    },
    noQualifications: {
      de: 'Noch keine Befähigungen. Eine Befähigung bündelt Nachweise, die alle gültig sein müssen.',
      en: 'No qualifications yet. A qualification bundles certificates that must all be valid.',
      fr: 'Aucune qualification. Une qualification regroupe des attestations qui doivent toutes être valables.',
    },
    neededCertificates: {
      de: 'Nötige Nachweise',
      en: 'Certificates needed',
      fr: 'Attestations requises',
    },
    neededQualifications: {
      de: 'Nötige Befähigungen',
      en: 'Qualifications needed',
      fr: 'Qualifications requises',
    },
    addFunction: { de: 'Neue Funktion', en: 'New function', fr: 'Nouvelle fonction' },
    noFunctions: {
      de: 'Noch keine Funktionen. Erfassen Sie die Aufgaben, für die Sie Personal einteilen.',
      en: 'No functions yet. Add the jobs for which you roster people.',
      fr: 'Aucune fonction. Saisissez les tâches pour lesquelles vous planifiez du personnel.',
    },
    noneHeld: {
      de: 'Noch keine Funktion zugeteilt.',
      en: 'No function has been assigned yet.',
      fr: 'Aucune fonction attribuée.',
    },
    abbreviation: { de: 'Abkürzung', en: 'Abbreviation', fr: 'Abréviation' },
    onDay: { de: 'Stichtag', en: 'As of', fr: 'À la date du' },
    nobody: {
      de: 'Niemand passt zu dieser Suche.',
      en: 'Nobody matches this search.',
      fr: 'Personne ne correspond à cette recherche.',
    },
    export: { de: 'Als CSV exportieren', en: 'Export as CSV', fr: 'Exporter en CSV' },
  }),
};
