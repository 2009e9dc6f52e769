import { defineTexts, fill, type Language, type TextValues } from '@remise/contracts';
import type { Letter } from './mail-queue';

const LETTERS = defineTexts({
  invitation: {
    subject: { de: 'Einladung: {club}', en: 'Invitation: {club}', fr: 'Invitation : {club}' },
    text: {
      de: 'Guten Tag {name}\n\n{sender} lädt Sie zu «{club}» in Remise ein. Mit diesem Link richten Sie Ihre Anmeldung ein:\n\n{link}\n\nEr gilt einmal und 14 Tage lang.',
      en: 'Hello {name}\n\n{sender} invites you to “{club}” in Remise. This link sets up your sign-in:\n\n{link}\n\nIt works once, within 14 days.',
      fr: 'Bonjour {name}\n\n{sender} vous invite à rejoindre « {club} » dans Remise. Ce lien crée votre accès :\n\n{link}\n\nIl est valable une fois, pendant 14 jours.',
    },
  },
  reset: {
    subject: {
      de: 'Neues Passwort für Remise',
      en: 'A new password for Remise',
      fr: 'Nouveau mot de passe pour Remise',
    },
    text: {
      de: 'Guten Tag {name}\n\nMit diesem Link setzen Sie ein neues Passwort:\n\n{link}\n\nEr gilt einmal und eine Stunde lang. Wenn Sie ihn nicht angefordert haben, müssen Sie nichts tun.',
      en: 'Hello {name}\n\nThis link sets a new password:\n\n{link}\n\nIt works once, within an hour. If you did not ask for it, you need do nothing.',
      fr: 'Bonjour {name}\n\nCe lien permet de définir un nouveau mot de passe :\n\n{link}\n\nIl est valable une fois, pendant une heure. Si vous ne l’avez pas demandé, vous n’avez rien à faire.',
    },
  },
  newAddress: {
    subject: {
      de: 'Neue Anmeldeadresse für Remise',
      en: 'A new sign-in address for Remise',
      fr: 'Nouvelle adresse de connexion pour Remise',
    },
    text: {
      de: 'Guten Tag {name}\n\nMit diesem Link bestätigen Sie, dass Sie sich künftig mit dieser Adresse anmelden:\n\n{link}\n\nEr gilt einmal und eine Stunde lang.',
      en: 'Hello {name}\n\nThis link confirms that you will sign in with this address from now on:\n\n{link}\n\nIt works once, within an hour.',
      fr: 'Bonjour {name}\n\nCe lien confirme que vous vous connecterez désormais avec cette adresse :\n\n{link}\n\nIl est valable une fois, pendant une heure.',
    },
  },
});

/** One of the mails that carry a sign-in link. */
export function linkLetter(
  kind: keyof typeof LETTERS,
  language: Language,
  values: TextValues,
): Letter {
  const { subject, text } = LETTERS[kind];
  return {
    subject: fill(subject[language], values),
    text: fill(text[language], values),
    confidential: true,
  };
}
