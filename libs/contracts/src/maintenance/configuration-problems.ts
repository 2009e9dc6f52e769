import { defineProblems } from '..';

export const configurationProblems = defineProblems('configuration', {
  skipsLevel: {
    status: 422,
    de: 'Eine Zeile darf höchstens eine Stufe tiefer liegen als die Zeile darüber.',
    en: 'A line may be at most one level deeper than the line above.',
    fr: 'Une ligne ne peut être qu’un niveau plus bas que la précédente.',
  },
  tooLarge: {
    status: 422,
    de: 'Das ergäbe mehr als {limit} Komponenten.',
    en: 'This would make more than {limit} components.',
    fr: 'Cela ferait plus de {limit} composants.',
  },
  empty: {
    status: 409,
    de: 'Diese Konfiguration hat noch keine Zeilen.',
    en: 'This configuration has no lines yet.',
    fr: 'Cette configuration n’a pas encore de lignes.',
  },
  alreadyApplied: {
    status: 409,
    de: '{vehicle} enthält «{name}» schon.',
    en: '{vehicle} already contains “{name}”.',
    fr: '{vehicle} contient déjà « {name} ».',
  },
});
