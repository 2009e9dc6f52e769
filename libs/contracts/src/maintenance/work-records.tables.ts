import { defineTables } from '..';

export const WORK_RECORD_TABLES = defineTables('maintenance', {
  effort: {
    name: { de: 'Arbeitsleistung', en: 'Hours worked', fr: 'Heures de travail' },
    row: 'works.effort',
    partOf: { work: 'workId' },
    composed: ['corrections'],
    export: { as: 'workshopHours' },
    fields: {
      personName: { de: 'Person', en: 'Person', fr: 'Personne' },
    },
  },
  work_note: {
    name: { de: 'Notiz', en: 'Note', fr: 'Note' },
    row: 'works.notes',
    composed: ['corrections'],
    partOf: { work: 'workId' },
    export: { as: 'workNotes', by: ['createdBy'], fields: ['workId', 'text'] },
  },
});
