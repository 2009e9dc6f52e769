import { CLUB_TABLES } from '@remise/contracts/identity/clubs.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(CLUB_TABLES.club),
  ...WORDS,
  ...texts({
    settings: { de: 'Einstellungen', en: 'Settings', fr: 'Paramètres' },
    language: { de: 'Sprache der E-Mails', en: 'Language of mails', fr: 'Langue des e-mails' },
    public: {
      de: 'Ohne Anmeldung sichtbar',
      en: 'Visible without sign-in',
      fr: 'Visible sans connexion',
    },
    publicNews: { de: 'Veröffentlichte News', en: 'Published news', fr: 'Actualités publiées' },
    publicArchive: {
      de: 'Veröffentlichte Archivalien',
      en: 'Published archive items',
      fr: 'Pièces d’archives publiées',
    },
    publicRoster: {
      de: 'Einteilung (nennt nur, wer zugestimmt hat)',
      en: 'Roster (names only those who agreed)',
      fr: 'Tableau de service (ne nomme que ceux qui ont accepté)',
    },
    rosterElsewhere: {
      de: 'Die Einteilung wird unter «Betriebsregeln» freigegeben.',
      en: 'The roster is opened under “Operating rules”.',
      fr: 'Le tableau de service se publie sous « Règles d’exploitation ».',
    },
    nothing: { de: 'Nichts', en: 'Nothing', fr: 'Rien' },
    adminsNeedTotp: {
      de: 'Administration meldet sich in zwei Schritten an',
      en: 'Admins sign in in two steps',
      fr: 'L’administration se connecte en deux étapes',
    },
    security: { de: 'Sicherheit', en: 'Security', fr: 'Sécurité' },
    noLogo: { de: 'Noch kein Logo.', en: 'No logo yet.', fr: 'Pas encore de logo.' },
    chooseLogo: {
      de: 'Logo wählen (PNG oder JPEG)',
      en: 'Choose a logo (PNG or JPEG)',
      fr: 'Choisir un logo (PNG ou JPEG)',
    },
    visits: {
      de: 'Besuche des SuperAdmins',
      en: 'Visits by a SuperAdmin',
      fr: 'Visites d’un SuperAdmin',
    },
    noVisits: {
      de: 'Kein SuperAdmin hat den Verein betreten.',
      en: 'No SuperAdmin has entered the club.',
      fr: 'Aucun SuperAdmin n’est entré dans l’association.',
    },
    addClub: { de: 'Neuer Verein', en: 'New club', fr: 'Nouvelle association' },
    addClubHelp: {
      de: 'Betreten Sie den Verein danach, erfassen Sie einen Benutzer mit Rolle 2 und laden Sie ihn ein.',
      en: 'Then enter the club, add a user with role 2 and invite them.',
      fr: 'Entrez ensuite dans l’association, ajoutez un utilisateur de rôle 2 et invitez-le.',
    },
    noClubs: {
      de: 'Kein Verein gefunden.',
      en: 'No club found.',
      fr: 'Aucune association trouvée.',
    },
    slug: { de: 'Kurzname', en: 'Short name', fr: 'Nom court' },
    slugHint: {
      de: 'Für Adressen; bleibt für immer',
      en: 'For addresses; it never changes',
      fr: 'Pour les adresses ; il ne change jamais',
    },
    since: { de: 'Seit', en: 'Since', fr: 'Depuis' },
    enter: { de: 'Betreten', en: 'Enter', fr: 'Entrer' },
    suspend: { de: 'Sperren', en: 'Suspend', fr: 'Suspendre' },
    suspended: { de: 'Gesperrte', en: 'Suspended', fr: 'Suspendues' },
    resume: { de: 'Entsperren', en: 'Reopen', fr: 'Rouvrir' },
    suspendQuestion: {
      de: '«{name}» sperren?',
      en: 'Suspend “{name}”?',
      fr: 'Suspendre « {name} » ?',
    },
    suspendHelp: {
      de: 'Niemand kann den Verein mehr betreten, bis Sie ihn entsperren. Seine Daten bleiben.',
      en: 'Nobody can enter the club until you reopen it. Its data stays.',
      fr: 'Personne ne pourra y entrer avant sa réouverture. Ses données restent.',
    },
    appoint: {
      de: 'SuperAdmin ernennen',
      en: 'Appoint a SuperAdmin',
      fr: 'Désigner un SuperAdmin',
    },
    appointHelp: {
      de: 'Die Anmeldeadresse eines bestehenden Kontos. Es erhält jedes Recht in jedem Verein.',
      en: 'The sign-in address of an existing account. It gets every right in every club.',
      fr: 'L’adresse de connexion d’un compte existant. Il reçoit tous les droits dans chaque association.',
    },
    dismiss: { de: 'Absetzen', en: 'Dismiss', fr: 'Révoquer' },
    dismissQuestion: {
      de: '{name} als SuperAdmin absetzen?',
      en: 'Dismiss {name} as SuperAdmin?',
      fr: 'Révoquer {name} comme SuperAdmin ?',
    },
  }),
};
