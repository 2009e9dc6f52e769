import { defineProblems } from '..';

export const loanProblems = defineProblems('loan', {
  overlaps: {
    status: 409,
    de: 'Das überschneidet sich mit der Ausleihe «{partner}» ({period}).',
    en: 'This overlaps the loan “{partner}” ({period}).',
    fr: 'Cela chevauche le prêt « {partner} » ({period}).',
  },
});
