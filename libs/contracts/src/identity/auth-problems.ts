import { defineProblems } from '..';

export const authProblems = defineProblems('auth', {
  wrongCredentials: {
    status: 401,
    de: 'E-Mail-Adresse oder Passwort stimmt nicht.',
    en: 'The e-mail address or the password is wrong.',
    fr: 'L’adresse e-mail ou le mot de passe est incorrect.',
  },
  throttled: {
    status: 429,
    de: 'Zu viele Versuche. Bitte versuchen Sie es in {minutes} Minuten nochmals.',
    en: 'Too many attempts. Please try again in {minutes} minutes.',
    fr: 'Trop de tentatives. Veuillez réessayer dans {minutes} minutes.',
  },
  wrongCode: {
    status: 422,
    de: 'Dieser Code stimmt nicht oder wurde schon benutzt.',
    en: 'This code is wrong or has been used.',
    fr: 'Ce code est incorrect ou a déjà servi.',
  },
  startAgain: {
    status: 422,
    de: 'Diese Anmeldung ist abgelaufen. Bitte beginnen Sie von vorn.',
    en: 'This sign-in has expired. Please start again.',
    fr: 'Cette connexion a expiré. Veuillez recommencer.',
  },
  noSso: {
    status: 409,
    de: 'Single Sign-on ist hier nicht eingerichtet.',
    en: 'Single sign-on is not set up here.',
    fr: 'L’authentification unique n’est pas configurée ici.',
  },
  ssoDown: {
    status: 503,
    de: 'Der Anmeldedienst ist nicht erreichbar. Sie können sich mit Ihrem Passwort anmelden.',
    en: 'The sign-in provider cannot be reached. You can sign in with your password.',
    fr: 'Le fournisseur d’identité est injoignable. Vous pouvez vous connecter avec votre mot de passe.',
  },
  ssoRefused: {
    status: 422,
    de: 'Der Anmeldedienst hat die Anmeldung nicht bestätigt. Bitte beginnen Sie von vorn.',
    en: 'The provider has not confirmed the sign-in. Please start again.',
    fr: 'Le fournisseur d’identité n’a pas confirmé la connexion. Veuillez recommencer.',
  },
  ssoUnlinked: {
    status: 403,
    de: 'Diese Identität gehört noch zu keinem Konto. Melden Sie sich mit Ihrem Passwort an und verknüpfen Sie sie unter Konto › Anmeldung.',
    en: 'This identity belongs to no account yet. Sign in with your password and link it under Account › Sign-in.',
    fr: 'Cette identité n’est encore liée à aucun compte. Connectez-vous avec votre mot de passe et liez-la sous Compte › Connexion.',
  },
  badLink: {
    status: 422,
    de: 'Dieser Link ist ungültig, abgelaufen oder schon benutzt.',
    en: 'This link is invalid, has expired or has been used.',
    fr: 'Ce lien n’est pas valable, a expiré ou a déjà servi.',
  },
});

export const holdProblems = defineProblems('hold', {
  termsPending: {
    status: 403,
    de: 'Bitte akzeptieren Sie zuerst die Nutzungsbedingungen.',
    en: 'Please accept the terms of use first.',
    fr: 'Veuillez d’abord accepter les conditions d’utilisation.',
  },
  totpRequired: {
    status: 403,
    de: 'Dieser Verein verlangt von der Administration die Anmeldung in zwei Schritten. Bitte richten Sie sie ein.',
    en: 'This club requires two-step sign-in of its admins. Please set it up.',
    fr: 'Cette association exige la connexion en deux étapes pour son administration. Veuillez la configurer.',
  },
  viewOnly: {
    status: 403,
    de: 'In der Ansicht als andere Rolle lässt sich nichts ändern. Beenden Sie zuerst die Ansicht.',
    en: 'Nothing can be changed while viewing as another role. End that view first.',
    fr: 'Rien ne peut être modifié dans la vue d’un autre rôle. Quittez d’abord cette vue.',
  },
});
