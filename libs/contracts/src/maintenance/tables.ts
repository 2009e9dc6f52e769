import { defineTables, type ExportSpec } from '..';
import { Component } from './components';
import { Project } from './projects';
import { Vehicle } from './vehicles';
import { Work } from './works';

const ofVehicle = { vehicle: 'vehicleId' };
const ofWork = { work: 'workId' };

/** The records that a person made, in their export. */
const made = (as: string, ...fields: string[]): ExportSpec => ({ as, by: ['createdBy'], fields });

export const MAINTENANCE_TABLES = defineTables('maintenance', {
  action: { row: 'actions' },
  appointment: {
    row: { by: 'actionId', rows: { unset: 'appointments', set: 'appointments.automated' } },
    export: made('appointments', 'title', 'day'),
  },
  appointment_execution: { row: 'appointments.done', composed: ['result', 'corrections'] },
  appointment_template: { row: 'appointments.templates' },
  checklist: {
    row: 'checklists',
    composed: ['corrections'],
    attachments: ['checklists'],
    signed: { once: 'completedAt' },
    export: made('checklists', 'name', 'vehicleId', 'completedAt'),
  },
  checklist_document: { row: 'checklists.documents', signed: true },
  checklist_template: { row: 'checklists.templates' },
  component: { row: 'components', contract: Component, attachments: ['components.attachments'] },
  configuration: { row: 'configurations' },
  effort: {
    row: 'works.effort',
    partOf: ofWork,
    composed: ['corrections'],
    export: { as: 'workshopHours' },
  },
  event_demand: { row: 'vehicles.maintenance' },
  fitting: { row: 'components', partOf: { component: 'componentId' } },
  loan: { row: 'vehicles.loans', composed: ['corrections'], partOf: ofVehicle },
  log_entry: {
    row: {
      by: 'componentId',
      rows: { unset: 'vehicles.transactions', set: 'components.transactions' },
    },
    signed: true,
    export: made('logbookEntries', 'vehicleId', 'componentId', 'kind', 'day'),
  },
  maintenance_event: { row: 'maintenance-rules.events' },
  milestone: { row: 'vehicles.history', composed: ['corrections'], partOf: ofVehicle },
  plan: {
    row: { by: 'componentId', rows: { unset: 'vehicles.maintenance', set: 'components.plans' } },
  },
  project: { row: 'works.projects', contract: Project },
  reading: { row: 'vehicles.technical', partOf: ofVehicle, composed: ['corrections'] },
  release: {
    row: 'works.status',
    partOf: ofVehicle,
    signed: true,
    export: made('releases', 'vehicleId', 'step', 'day', 'remark'),
  },
  rule: {
    row: {
      by: 'scope',
      rows: { vehicle: 'maintenance-rules.vehicles', component: 'maintenance-rules.components' },
    },
  },
  run_usage: { row: 'components.usage' },
  stock_item: {
    row: { by: 'kind', rows: { 'spare-parts': 'spare-parts', consumables: 'consumables' } },
  },
  stock_movement: {
    row: 'spare-parts',
    composed: ['corrections'],
    export: made('stockMovements', 'itemId', 'kind', 'day'),
  },
  system_checklist_template: { row: 'checklists.system-templates', shared: true },
  template: {
    row: {
      by: 'level',
      rows: {
        container: 'templates.containers',
        component: 'templates.components',
        part: 'templates.parts',
      },
    },
    shared: true,
  },
  vehicle: {
    row: 'vehicles',
    contract: Vehicle,
    attachments: ['vehicles.details', 'vehicles.attachments'],
  },
  work: {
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
  },
  work_note: {
    row: 'works.notes',
    composed: ['corrections'],
    partOf: ofWork,
    export: made('workNotes', 'workId', 'text'),
  },
  work_status: { row: 'statuses' },
  work_step: { row: 'works.status', signed: true },
});
