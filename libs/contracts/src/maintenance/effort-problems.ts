import { defineProblems } from '..';

export const effortProblems = defineProblems('effort', {
  moreThanADay: {
    status: 422,
    de: 'Damit hätte {name} am {day} mehr als 24 Stunden gearbeitet.',
    en: 'With this, {name} would have worked more than 24 hours on {day}.',
    fr: 'Avec cela, {name} aurait travaillé plus de 24 heures le {day}.',
  },
});
