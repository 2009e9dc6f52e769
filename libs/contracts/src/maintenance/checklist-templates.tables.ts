import { defineTables } from '..';
import { POINT_KIND_NAMES } from './checklist-templates';

export const CHECKLIST_TEMPLATE_TABLES = defineTables('maintenance', {
  checklist_template: {
    name: { de: 'Checklisten-Vorlage', en: 'Checklist template', fr: 'Modèle de check-list' },
    row: 'checklists.templates',
    choices: { kind: POINT_KIND_NAMES },
  },
  system_checklist_template: {
    name: {
      de: 'Checklisten-Vorlage des Verbands',
      en: 'Association’s checklist template',
      fr: 'Modèle de check-list de la fédération',
    },
    row: 'checklists.system-templates',
    shared: true,
    choices: { kind: POINT_KIND_NAMES },
  },
});
