import type { Tables } from '..';
import { ACTION_TABLES } from './actions.tables';
import { APPOINTMENT_TABLES } from './appointments.tables';
import { CHECKLIST_TEMPLATE_TABLES } from './checklist-templates.tables';
import { CHECKLIST_TABLES } from './checklists.tables';
import { COMPONENT_TABLES } from './components.tables';
import { CONFIGURATION_TABLES } from './configurations.tables';
import { LOAN_TABLES } from './loans.tables';
import { LOGBOOK_TABLES } from './logbook.tables';
import { METER_TABLES } from './meters.tables';
import { MILESTONE_TABLES } from './milestones.tables';
import { PLAN_TABLES } from './plans.tables';
import { PROJECT_TABLES } from './projects.tables';
import { RELEASE_TABLES } from './releases.tables';
import { RULE_TABLES } from './rules.tables';
import { STATUS_TABLES } from './statuses.tables';
import { STOCK_TABLES } from './stock.tables';
import { TEMPLATE_TABLES } from './templates.tables';
import { VEHICLE_TABLES } from './vehicles.tables';
import { WORK_RECORD_TABLES } from './work-records.tables';
import { WORK_TABLES } from './works.tables';

export const MAINTENANCE_TABLES: Tables = {
  ...ACTION_TABLES,
  ...APPOINTMENT_TABLES,
  ...CHECKLIST_TEMPLATE_TABLES,
  ...CHECKLIST_TABLES,
  ...COMPONENT_TABLES,
  ...CONFIGURATION_TABLES,
  ...LOAN_TABLES,
  ...LOGBOOK_TABLES,
  ...METER_TABLES,
  ...MILESTONE_TABLES,
  ...PLAN_TABLES,
  ...PROJECT_TABLES,
  ...RELEASE_TABLES,
  ...RULE_TABLES,
  ...STATUS_TABLES,
  ...STOCK_TABLES,
  ...TEMPLATE_TABLES,
  ...VEHICLE_TABLES,
  ...WORK_RECORD_TABLES,
  ...WORK_TABLES,
};
