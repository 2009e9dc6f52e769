import { defineProblems } from './problem';

/** How heavy work in a worker fails at a limit. `{task}` is the job's label. */
export const jobProblems = defineProblems('job', {
  tooMuchMemory: {
    status: 413,
    de: '{task} braucht mehr als die erlaubten {limit} MB Arbeitsspeicher. Bitte versuchen Sie es mit weniger auf einmal.',
    en: '{task} needs more than the limit of {limit} MB of memory. Please try less at a time.',
    fr: '{task} demande plus que la limite de {limit} Mo de mémoire. Veuillez en traiter moins à la fois.',
  },
  tooSlow: {
    status: 413,
    de: '{task} dauert länger als die erlaubten {limit} Sekunden. Bitte versuchen Sie es mit weniger auf einmal.',
    en: '{task} takes longer than the limit of {limit} seconds. Please try less at a time.',
    fr: '{task} dépasse la limite de {limit} secondes. Veuillez en traiter moins à la fois.',
  },
  busy: {
    status: 429,
    de: '{task} hat {limit} Sekunden lang auf andere grosse Aufträge gewartet und wurde nicht begonnen. Bitte versuchen Sie es gleich nochmals.',
    en: '{task} has waited the limit of {limit} seconds for other large jobs, and was not begun. Please try again in a moment.',
    fr: '{task} a attendu {limit} secondes la fin d’autres grosses tâches, sans commencer. Veuillez réessayer dans un instant.',
  },
  cancelled: {
    status: 409,
    de: '{task} wurde abgebrochen.',
    en: '{task} was cancelled.',
    fr: '{task} : opération annulée.',
  },
});

export const pictureProblems = defineProblems('picture', {
  tooManyPixels: {
    status: 413,
    de: 'Das Bild hat mehr als die erlaubten {limit} Millionen Pixel.',
    en: 'The picture has more than the limit of {limit} million pixels.',
    fr: 'L’image dépasse la limite de {limit} millions de pixels.',
  },
});
