import { defineTables } from '..';
import { Project } from './projects';

export const PROJECT_TABLES = defineTables('maintenance', {
  project: {
    name: { de: 'Projekt', en: 'Project', fr: 'Projet' },
    row: 'works.projects',
    contract: Project,
    fields: {
      lead: { de: 'Leitung', en: 'In charge', fr: 'Responsable' },
    },
  },
});
