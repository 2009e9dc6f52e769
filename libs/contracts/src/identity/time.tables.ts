import { defineTables } from '..';

export const TIME_TABLES = defineTables('identity', {
  volunteer_hours: {
    name: { de: 'Weiterer Einsatz', en: 'Other volunteering', fr: 'Autre engagement' },
    row: 'author',
    export: { as: 'otherHours' },
    fields: {
      activity: { de: 'Tätigkeit', en: 'Activity', fr: 'Activité' },
    },
  },
});
