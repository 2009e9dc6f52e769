import { LABELS } from '@remise/contracts/core/labels';
import { WORDS, texts } from '../../../../kit';
import { CONTACT } from '../../contact-texts';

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
    address: LABELS.address,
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
    roles: LABELS.roles,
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
    signIn: LABELS.accountId,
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
      de: 'Name, Kontaktdaten, Ausweise samt Scans, Nachweise und das Postfach werden endgültig gelöscht, auch aus Protokollen, E-Mails und importierten Dateien. Dienste und Stunden bleiben unter «Ehemaliges Mitglied».\n\nDer Name bleibt in unterschriebenen Instandhaltungsnachweisen (Freigaben, abgeschlossene Checklisten, Logbuch, Schritte und Abschluss von Arbeiten) und in Texten und Dateien, die andere geschrieben haben. Bestehende Sicherungen ändern sich nicht.\n\nDas lässt sich nicht rückgängig machen.',
      en: 'Name, contact data, ID documents with their scans, certificates and the inbox are erased for good, also from logs, mails and imported files. Duties and hours stay under “Former member”.\n\nThe name stays in signed maintenance records (releases, completed checklists, the logbook, and the steps and closing of works) and in text and files that others typed. Existing backups do not change.\n\nThis cannot be undone.',
      fr: 'Le nom, les coordonnées, les pièces d’identité et leurs scans, les attestations et la boîte de réception sont effacés définitivement, y compris des journaux, des e-mails et des fichiers importés. Les services et les heures restent sous « Ancien membre ».\n\nLe nom reste dans les documents de maintenance signés (remises en service, listes de contrôle terminées, journal de bord, étapes et clôture des travaux) et dans les textes et fichiers rédigés par d’autres. Les sauvegardes existantes ne changent pas.\n\nC’est irréversible.',
    },
    undelivered: { de: 'Nicht zugestellt', en: 'Not delivered', fr: 'Non distribuée' },
    undeliveredHelp: {
      de: 'Der Mailserver hat die Einladung abgelehnt. Prüfen Sie die E-Mail-Adresse und laden Sie neu ein.',
      en: 'The mail server refused the invitation. Check the e-mail address and invite again.',
      fr: 'Le serveur de messagerie a refusé l’invitation. Vérifiez l’adresse e-mail et invitez à nouveau.',
    },
    signInAddress: { de: 'Anmeldeadresse', en: 'Sign-in address', fr: 'Adresse de connexion' },
    otherAddress: {
      de: 'Die Post des Vereins geht an {email}. Nimmt die Person dort eine neue Einladung an, meldet sie sich künftig mit dieser Adresse an.',
      en: 'The club’s mail goes to {email}. If the person accepts a new invitation there, they sign in with that address from then on.',
      fr: 'Le courrier de l’association va à {email}. Si la personne y accepte une nouvelle invitation, elle se connectera désormais avec cette adresse.',
    },
    unlink: { de: 'Konto lösen', en: 'Unlink the account', fr: 'Détacher le compte' },
    unlinkHelp: {
      de: 'Die Person kann sich in diesem Verein nicht mehr anmelden, bis sie eine neue Einladung annimmt. Ihre Daten, Dienste und Stunden bleiben.',
      en: 'The person can no longer sign in to this club until they accept a new invitation. Their data, duties and hours stay.',
      fr: 'La personne ne peut plus se connecter à cette association avant d’accepter une nouvelle invitation. Ses données, services et heures restent.',
    },
    hidden: {
      de: 'Ausweise und Nachweise sehen Sie nur von Personen, die Sie verwalten dürfen.',
      en: 'You see ID documents and certificates only of the people whom you may manage.',
      fr: 'Vous ne voyez les pièces d’identité et les attestations que des personnes que vous pouvez gérer.',
    },
    functions: { de: 'Funktionen', en: 'Functions', fr: 'Fonctions' },
    assign: { de: 'Funktionen zuteilen', en: 'Assign functions', fr: 'Attribuer des fonctions' },
  }),
};
