import { defineTables } from '..';
import { PRINT_SUBJECT_NAMES } from './print-fields';

export const PRINT_TEMPLATE_TABLES = defineTables('archive', {
  letterhead: {
    name: { de: 'Briefkopf', en: 'Letterhead', fr: 'En-tête' },
    row: 'print-templates',
    partOf: { club: null },
    fields: {
      sender: { de: 'Absender', en: 'Sender', fr: 'Expéditeur' },
      footer: { de: 'Fusszeile', en: 'Footer', fr: 'Pied de page' },
      showLogo: { de: 'Mit Logo', en: 'With the logo', fr: 'Avec le logo' },
    },
  },
  print_template: {
    name: { de: 'Druckvorlage', en: 'Print template', fr: 'Modèle d’impression' },
    row: 'print-templates',
    choices: { subject: PRINT_SUBJECT_NAMES },
    unshown: ['mappings'],
  },
});
