import { WORDS, texts } from '../kit/core/texts';

export const t = {
  ...WORDS,
  ...texts({
    signIn: { de: 'Anmelden', en: 'Sign in', fr: 'Se connecter' },
    password: { de: 'Passwort', en: 'Password', fr: 'Mot de passe' },
    passwordHint: {
      de: 'Mindestens 10 Zeichen',
      en: 'At least 10 characters',
      fr: 'Au moins 10 caractères',
    },
    needsSetup: {
      de: 'Remise ist noch nicht eingerichtet. Öffnen Sie den Link, der beim Start ausgegeben wurde.',
      en: 'Remise is not set up yet. Open the link that was printed when it started.',
      fr: 'Remise n’est pas encore configuré. Ouvrez le lien affiché au démarrage.',
    },
    demo: {
      de: 'Demo: eine Rolle ausprobieren',
      en: 'Demo: try a role',
      fr: 'Démo : essayer un rôle',
    },
    setUp: { de: 'Remise einrichten', en: 'Set up Remise', fr: 'Configurer Remise' },
    superadmin: {
      de: 'Ihr Konto als SuperAdmin',
      en: 'Your account as SuperAdmin',
      fr: 'Votre compte de SuperAdmin',
    },
    isMember: {
      de: 'Ich bin Mitglied dieses Vereins und verwalte ihn',
      en: 'I am a member of this club, and its admin',
      fr: 'Je suis membre de cette association et je l’administre',
    },
    firstClub: { de: 'Der erste Verein', en: 'The first club', fr: 'La première association' },
    clubName: { de: 'Name des Vereins', en: 'Club name', fr: 'Nom de l’association' },
    slug: { de: 'Kurzname', en: 'Short name', fr: 'Nom court' },
    slugHint: {
      de: 'Für Adressen, etwa «dampfbahn»',
      en: 'For addresses, such as “dampfbahn”',
      fr: 'Pour les adresses, p. ex. « vapeur »',
    },
    accept: { de: 'Einladung annehmen', en: 'Accept the invitation', fr: 'Accepter l’invitation' },
    acceptHelp: {
      de: 'Willkommen bei «{club}», {name}. Wählen Sie ein Passwort. Sie melden sich künftig mit {email} an.',
      en: 'Welcome to “{club}”, {name}. Choose a password. You will sign in with {email}.',
      fr: 'Bienvenue à « {club} », {name}. Choisissez un mot de passe. Vous vous connecterez avec {email}.',
    },
    joinHelp: {
      de: 'Sie haben schon ein Konto mit {email}. Geben Sie dessen Passwort ein, um «{club}» beizutreten.',
      en: 'You already have an account with {email}. Enter its password to join “{club}”.',
      fr: 'Vous avez déjà un compte avec {email}. Saisissez son mot de passe pour rejoindre « {club} ».',
    },
    signInWith: {
      de: 'Weiter mit {name}',
      en: 'Continue with {name}',
      fr: 'Continuer avec {name}',
    },
    toSignIn: { de: 'Zur Anmeldung', en: 'To the sign-in', fr: 'Vers la connexion' },
    startAgain: { de: 'Von vorn beginnen', en: 'Start again', fr: 'Recommencer' },
    secondStep: { de: 'Zweiter Schritt', en: 'Second step', fr: 'Deuxième étape' },
    code: { de: 'Code', en: 'Code', fr: 'Code' },
    codeHelp: {
      de: 'Geben Sie den Code aus Ihrer Authenticator-App ein, oder einen Ihrer Notfallcodes.',
      en: 'Enter the code from your authenticator app, or one of your recovery codes.',
      fr: 'Saisissez le code de votre application d’authentification, ou l’un de vos codes de secours.',
    },
    forgotten: {
      de: 'Passwort vergessen?',
      en: 'Forgot your password?',
      fr: 'Mot de passe oublié ?',
    },
    newPassword: {
      de: 'Neues Passwort setzen',
      en: 'Set a new password',
      fr: 'Définir un nouveau mot de passe',
    },
    sendLink: { de: 'Link senden', en: 'Send a link', fr: 'Envoyer un lien' },
    linkSent: {
      de: 'Wenn es zu dieser Adresse ein Konto gibt, erhalten Sie gleich einen Link. Er gilt eine Stunde.',
      en: 'If this address has an account, a link is on its way. It works for an hour.',
      fr: 'Si cette adresse a un compte, un lien va vous parvenir. Il est valable une heure.',
    },
    passwordSet: {
      de: 'Ihr neues Passwort gilt. Alle Geräte wurden abgemeldet.',
      en: 'Your new password is set. All devices have been signed out.',
      fr: 'Votre nouveau mot de passe est défini. Tous les appareils ont été déconnectés.',
    },
    noMail: {
      de: 'Diese Installation versendet keine E-Mails. Wer sie betreibt, kann Ihnen mit «remise recover» einen Link erstellen.',
      en: 'This installation sends no mail. Whoever runs it can make you a link with “remise recover”.',
      fr: 'Cette installation n’envoie pas d’e-mails. La personne qui l’exploite peut vous créer un lien avec « remise recover ».',
    },
    newAddress: {
      de: 'Neue Anmeldeadresse',
      en: 'New sign-in address',
      fr: 'Nouvelle adresse de connexion',
    },
    addressChanged: {
      de: 'Sie melden sich ab jetzt mit der neuen Adresse an.',
      en: 'From now on you sign in with the new address.',
      fr: 'Vous vous connectez désormais avec la nouvelle adresse.',
    },
  }),
};
