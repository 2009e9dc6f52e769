import { defineProblems } from '..';

export const dayProblems = defineProblems('day', {
  inFuture: {
    status: 422,
    de: 'Dieses Datum liegt in der Zukunft. Erfasst wird, was geschehen ist.',
    en: 'This date is in the future. Record what has happened.',
    fr: 'Cette date est dans le futur. Saisissez ce qui a eu lieu.',
  },
  endsBeforeStart: {
    status: 422,
    de: 'Das Ende liegt vor dem Beginn.',
    en: 'The end is before the start.',
    fr: 'La fin précède le début.',
  },
});
