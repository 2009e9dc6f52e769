import { WORDS, texts } from '../../../kit';
import { CONTACT } from '../contact-texts';

export const t = {
  ...WORDS,
  ...CONTACT,
  ...texts({
    add: { de: 'Neuer Benutzer', en: 'New user', fr: 'Nouvel utilisateur' },
    empty: {
      de: 'Niemand gefunden. Erfassen Sie Ihre Mitglieder, auch solche ohne E-Mail-Adresse.',
      en: 'Nobody found. Add your members, also those without an e-mail address.',
      fr: 'Personne. Saisissez vos membres, même sans adresse e-mail.',
    },
    details: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
    firstName: { de: 'Vorname', en: 'First name', fr: 'Prénom' },
    lastName: { de: 'Nachname', en: 'Last name', fr: 'Nom de famille' },
    address: { de: 'Adresse', en: 'Address', fr: 'Adresse' },
    mobile: { de: 'Mobil', en: 'Mobile', fr: 'Mobile' },
    emergencyContact: { de: 'Notfallkontakt', en: 'Emergency contact', fr: 'Contact d’urgence' },
    bornOn: { de: 'Geburtsdatum', en: 'Date of birth', fr: 'Date de naissance' },
    memberNumber: { de: 'Mitgliedernummer', en: 'Member number', fr: 'Numéro de membre' },
    joinedOn: { de: 'Eintritt', en: 'Joined', fr: 'Entrée' },
    emailHint: {
      de: 'Nur für eine Einladung nötig',
      en: 'Needed only for an invitation',
      fr: 'Nécessaire seulement pour une invitation',
    },
    role: { de: 'Rolle', en: 'Role', fr: 'Rôle' },
    roles: { de: 'Rollen', en: 'Roles', fr: 'Rôles' },
    rolesHint: {
      de: 'Die Rechte aller Rollen gelten zusammen.',
      en: 'The rights of all roles add up.',
      fr: 'Les droits de tous les rôles s’additionnent.',
    },
    changeRoles: { de: 'Rollen ändern', en: 'Change roles', fr: 'Modifier les rôles' },
    why: {
      de: 'Was darf diese Person, und warum?',
      en: 'What may this person do, and why?',
      fr: 'Que peut faire cette personne, et pourquoi ?',
    },
    outranked: {
      de: 'Diese Person hat eine Rolle, die Sie nicht vergeben dürfen. Darum können Sie sie nicht ändern.',
      en: 'This person holds a role that you may not grant, so you cannot change them.',
      fr: 'Cette personne détient un rôle que vous ne pouvez pas attribuer. Vous ne pouvez donc pas la modifier.',
    },
    signIn: { de: 'Anmeldung', en: 'Sign-in', fr: 'Connexion' },
    hasAccount: { de: 'Hat ein Konto', en: 'Has an account', fr: 'A un compte' },
    invited: { de: 'Eingeladen', en: 'Invited', fr: 'Invité' },
    noAccount: { de: 'Ohne Konto', en: 'No account', fr: 'Sans compte' },
    hasAccountHelp: {
      de: 'Anmeldeadresse und Passwort ändert nur die Person selbst.',
      en: 'Only the person changes their sign-in address and password.',
      fr: 'Seule la personne modifie son adresse de connexion et son mot de passe.',
    },
    invitedHelp: {
      de: 'Die Einladung gilt bis {until}.',
      en: 'The invitation is valid until {until}.',
      fr: 'L’invitation est valable jusqu’au {until}.',
    },
    noAccountHelp: {
      de: 'Die Person lässt sich auch ohne Konto einteilen. Mit einer Einladung kann sie sich selbst anmelden.',
      en: 'The person can be rostered without an account. An invitation lets them sign in.',
      fr: 'La personne peut être planifiée sans compte. Une invitation lui permet de se connecter.',
    },
    invite: { de: 'Einladen', en: 'Invite', fr: 'Inviter' },
    inviteAgain: { de: 'Neu einladen', en: 'Invite again', fr: 'Inviter à nouveau' },
    mailed: {
      de: 'Die Einladung wird per E-Mail versendet.',
      en: 'The invitation is being mailed.',
      fr: 'L’invitation est en cours d’envoi par e-mail.',
    },
    link: { de: 'Einladungslink', en: 'Invitation link', fr: 'Lien d’invitation' },
    linkHelp: {
      de: 'Diese Installation versendet keine E-Mails. Geben Sie den Link selbst an die Person weiter. Er gilt einmal und 14 Tage lang.',
      en: 'This installation sends no mail. Pass the link on to the person yourself. It works once, within 14 days.',
      fr: 'Cette installation n’envoie pas d’e-mails. Transmettez vous-même le lien à la personne. Il est valable une fois, pendant 14 jours.',
    },
    export: { de: 'Daten exportieren', en: 'Export data', fr: 'Exporter les données' },
    anonymise: { de: 'Anonymisieren', en: 'Anonymise', fr: 'Anonymiser' },
    anonymised: { de: 'Anonymisiert', en: 'Anonymised', fr: 'Anonymisé' },
    anonymiseQuestion: {
      de: '{name} anonymisieren?',
      en: 'Anonymise {name}?',
      fr: 'Anonymiser {name} ?',
    },
    anonymiseHelp: {
      de: 'Name, Kontaktdaten, Ausweise und Nachweise werden endgültig gelöscht. Stunden und unterschriebene Dokumente bleiben. Das lässt sich nicht rückgängig machen.',
      en: 'Name, contact data, ID documents and certificates are erased for good. Hours and signed records stay. This cannot be undone.',
      fr: 'Le nom, les coordonnées, les pièces d’identité et les attestations sont effacés définitivement. Les heures et les documents signés restent. C’est irréversible.',
    },
    functions: { de: 'Funktionen', en: 'Functions', fr: 'Fonctions' },
    assign: { de: 'Funktionen zuteilen', en: 'Assign functions', fr: 'Attribuer des fonctions' },
  }),
};
