import { defineProblems } from '..';

/** Apart from the users' operations, which the start page loads. */
export const memberProblems = defineProblems('user', {
  hidden: {
    status: 403,
    de: 'Ausweise und Nachweise sehen Sie nur von Personen, die Sie verwalten dürfen.',
    en: 'You see ID documents and certificates only of the people whom you may manage.',
    fr: 'Vous ne voyez les pièces d’identité et les attestations que des personnes que vous pouvez gérer.',
  },
  bornInFuture: {
    status: 422,
    de: 'Das Geburtsdatum liegt in der Zukunft.',
    en: 'The date of birth lies in the future.',
    fr: 'La date de naissance est dans le futur.',
  },
  joinedUnborn: {
    status: 422,
    de: 'Der Eintritt liegt vor der Geburt.',
    en: 'The person would have joined before they were born.',
    fr: 'L’entrée précède la naissance.',
  },
  noPhoneNumber: {
    status: 422,
    de: 'Das ist keine Telefonnummer. Schreiben Sie sie wie 079 123 45 67.',
    en: 'This is not a phone number. Write it like 079 123 45 67.',
    fr: 'Ce n’est pas un numéro de téléphone. Écrivez-le comme 079 123 45 67.',
  },
  numberTaken: {
    status: 409,
    de: 'Die Mitgliedernummer {number} hat schon {name}.',
    en: '{name} already has the member number {number}.',
    fr: '{name} a déjà le numéro de membre {number}.',
  },
  accountTaken: {
    status: 409,
    de: 'Mit dem Konto dieser Person meldet sich inzwischen {name} an. Deaktivieren Sie {name}, oder lösen Sie hier unter «Rollen und Anmeldung» das Konto.',
    en: '{name} now signs in with this person’s account. Deactivate {name}, or unlink the account here under “Roles and sign-in”.',
    fr: '{name} se connecte désormais avec le compte de cette personne. Désactivez {name}, ou détachez le compte ici sous « Rôles et connexion ».',
  },
});
