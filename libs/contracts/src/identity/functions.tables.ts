import { defineTables } from '..';
import { ClubFunction } from './functions';

export const FUNCTION_TABLES = defineTables('identity', {
  club_function: {
    name: { de: 'Funktion', en: 'Function', fr: 'Fonction' },
    row: 'functions',
    contract: ClubFunction,
    fields: {
      qualificationIds: { de: 'Befähigungen', en: 'Qualifications', fr: 'Qualifications' },
    },
  },
});
