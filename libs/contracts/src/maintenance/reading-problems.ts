import { defineProblems } from '..';

export const readingProblems = defineProblems('reading', {
  runsBackwards: {
    status: 422,
    de: 'Der Zähler liefe rückwärts: Am {day} stand er auf {value}. Berichtigen Sie jenen Stand, oder erfassen Sie einen neuen Zähler.',
    en: 'The meter would run backwards: on {day} it showed {value}. Correct that reading, or record a new meter.',
    fr: 'Le compteur reculerait : le {day}, il indiquait {value}. Corrigez ce relevé ou saisissez un nouveau compteur.',
  },
});
