import { defineTables } from '..';
import { SEVERITY_NAMES, WORK_KIND_NAMES, WORK_STEP_NAMES, Work } from './works';

export const WORK_TABLES = defineTables('maintenance', {
  work: {
    name: { de: 'Arbeit', en: 'Work', fr: 'Travail' },
    row: {
      by: 'phase',
      rows: { open: 'works.open', planned: 'works.planned', closed: 'works.closed' },
    },
    contract: Work,
    tabs: { projectId: 'works.projects', assigneeIds: 'works.open' },
    attachments: ['works.open'],
    signed: { fields: ['closedByName', 'result', 'corrections'] },
    export: {
      as: 'works',
      by: ['assigneeIds', 'createdBy'],
      fields: ['number', 'title', 'vehicleId', 'openedOn', 'doneOn'],
    },
    fields: {
      reportedVehicleId: {
        de: 'Gemeldet an Fahrzeug',
        en: 'Reported on vehicle',
        fr: 'Signalé sur le véhicule',
      },
      severity: { de: 'Schwere', en: 'Severity', fr: 'Gravité' },
      blockedByEvent: {
        de: 'Durch Ereignis gesperrt',
        en: 'Blocked by an event',
        fr: 'Bloqué par un événement',
      },
      openedOn: { de: 'Eröffnet', en: 'Opened on', fr: 'Ouvert le' },
      reporterName: { de: 'Gemeldet von', en: 'Reported by', fr: 'Signalé par' },
      automatic: { de: 'Automatisch', en: 'Automatic', fr: 'Automatique' },
      byEvent: { de: 'Nach Ereignis', en: 'After an event', fr: 'Après un événement' },
      projectId: { de: 'Projekt', en: 'Project', fr: 'Projet' },
      plannedFrom: { de: 'Geplant ab', en: 'Planned from', fr: 'Prévu dès le' },
      plannedTo: { de: 'Geplant bis', en: 'Planned until', fr: 'Prévu jusqu’au' },
      assigneeIds: { de: 'Zuständig', en: 'Assigned to', fr: 'Responsables' },
      estimateMinutes: { de: 'Geschätzter Aufwand', en: 'Estimate', fr: 'Temps estimé' },
      doneOn: { de: 'Erledigt', en: 'Done on', fr: 'Terminé le' },
      closedByName: { de: 'Abgeschlossen von', en: 'Closed by', fr: 'Clôturé par' },
      coveredById: { de: 'Erledigt mit', en: 'Done along with', fr: 'Effectué avec' },
      withdrawn: { de: 'Zurückgezogen', en: 'Withdrawn', fr: 'Retiré' },
    },
    choices: { severity: SEVERITY_NAMES, kind: WORK_KIND_NAMES },
    unshown: ['doneAt'],
  },
  work_step: {
    name: { de: 'Statusänderung', en: 'Status change', fr: 'Changement de statut' },
    row: 'works.status',
    signed: true,
    fields: {
      statusName: { de: 'Status', en: 'Status', fr: 'Statut' },
    },
    choices: { kind: WORK_STEP_NAMES },
  },
});
