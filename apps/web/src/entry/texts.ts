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
      de: 'Wählen Sie ein Passwort. Wenn Sie schon ein Konto haben, geben Sie dessen Passwort ein.',
      en: 'Choose a password. If you already have an account, enter its password.',
      fr: 'Choisissez un mot de passe. Si vous avez déjà un compte, saisissez son mot de passe.',
    },
  }),
};
