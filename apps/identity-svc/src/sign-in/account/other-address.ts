import { defineTexts, fill, type Language } from '@remise/contracts';
import type { Letter } from '../../messaging/mail/mail-queue';

const { subject, text } = defineTexts({
  subject: {
    de: 'Ihre Anmeldung bei Remise',
    en: 'Your sign-in to Remise',
    fr: 'Votre connexion à Remise',
  },
  text: {
    de: 'Guten Tag\n\nFür diese Adresse wurde ein neues Passwort angefordert. Ihr Verein schreibt Ihnen hierher, aber Sie melden sich mit einer anderen Adresse an: {address}\n\nFordern Sie den Link für jene Adresse an. Wenn Sie sie nicht mehr haben, kann Ihr Verein Sie mit dieser Adresse neu einladen.',
    en: 'Hello\n\nA new password was requested for this address. Your club writes to you here, but you sign in with another address: {address}\n\nAsk for the link with that address. If you no longer have it, your club can invite you again at this one.',
    fr: 'Bonjour\n\nUn nouveau mot de passe a été demandé pour cette adresse. Votre association vous écrit ici, mais vous vous connectez avec une autre adresse : {address}\n\nDemandez le lien pour celle-là. Si vous ne l’avez plus, votre association peut vous inviter à nouveau à cette adresse.',
  },
});

/** It gives away only enough of the sign-in address for its owner to recognise it. */
export function otherAddressLetter(language: Language, signInEmail: string): Letter {
  const address = signInEmail.replace(/^(.)[^@]*/, '$1…');
  return { subject: subject[language], text: fill(text[language], { address }) };
}
