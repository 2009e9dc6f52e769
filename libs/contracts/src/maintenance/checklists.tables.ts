import { defineTables } from '..';
import { POINT_KIND_NAMES } from './checklist-templates';

export const CHECKLIST_TABLES = defineTables('maintenance', {
  checklist: {
    name: { de: 'Checkliste', en: 'Checklist', fr: 'Check-list' },
    row: 'checklists',
    composed: ['corrections'],
    attachments: ['checklists'],
    signed: { once: 'completedAt' },
    export: { as: 'checklists', by: ['createdBy'], fields: ['name', 'vehicleId', 'completedAt'] },
    fields: {
      templateVersion: {
        de: 'Version der Vorlage',
        en: 'Template version',
        fr: 'Version du modèle',
      },
      runName: { de: 'Anlass', en: 'Run', fr: 'Course' },
      answers: { de: 'Antworten', en: 'Answers', fr: 'Réponses' },
      defects: { de: 'Mängel', en: 'Defects', fr: 'Défauts' },
      findings: { de: 'Beanstandungen', en: 'Findings', fr: 'Anomalies' },
      startedByName: { de: 'Begonnen von', en: 'Started by', fr: 'Commencée par' },
      completedAt: { de: 'Abgeschlossen am', en: 'Completed on', fr: 'Terminée le' },
      completedByName: { de: 'Abgeschlossen von', en: 'Completed by', fr: 'Terminée par' },
    },
    choices: { kind: POINT_KIND_NAMES },
  },
  checklist_document: {
    name: { de: 'Checklisten-Dokument', en: 'Checklist document', fr: 'Check-list classée' },
    row: 'checklists.documents',
    signed: true,
    fields: {
      checklistId: { de: 'Checkliste', en: 'Checklist', fr: 'Check-list' },
    },
  },
});
