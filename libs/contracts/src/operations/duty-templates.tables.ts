import { defineTables } from '..';

export const DUTY_TEMPLATE_TABLES = defineTables('operations', {
  duty_template: {
    name: { de: 'Dienstvorlage', en: 'Duty template', fr: 'Modèle de services' },
    row: 'roster',
    fields: {
      duties: { de: 'Dienste', en: 'Duties', fr: 'Services' },
    },
  },
});
