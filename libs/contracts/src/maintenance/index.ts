import type { AttachmentKind } from '../files/attachments';
import type { OperationGroup } from '../core/operation';
import { actions } from './actions';
import { agenda, appointmentTemplates, appointments } from './appointments';
import { availability } from './availability';
import { checklistTemplates } from './checklist-templates';
import { checklistDocuments, checklistPhotos, checklists } from './checklists';
import { componentFiles, components } from './components';
import { configurations } from './configurations';
import { loans } from './loans';
import { logbook } from './logbook';
import { readings, usage } from './meters';
import { milestones } from './milestones';
import { pickers } from './pickers';
import { due, plans } from './plans';
import { projects } from './projects';
import { releases, vehiclePapers } from './releases';
import { maintenanceEvents, rules } from './rules';
import { statuses } from './statuses';
import { stock } from './stock';
import { templates } from './templates';
import { vehicleFiles, vehiclePictures, vehicles } from './vehicles';
import { effort, workNotes, workParts } from './work-records';
import { workPhotos, workflow, works } from './works';

export const MAINTENANCE_OPERATIONS: readonly OperationGroup[] = [
  vehicles,
  availability,
  milestones,
  loans,
  logbook,
  readings,
  usage,
  releases,
  vehiclePapers,
  ...Object.values(templates),
  configurations,
  components,
  ...Object.values(rules),
  ...Object.values(plans),
  maintenanceEvents,
  due,
  works,
  workflow,
  effort,
  workNotes,
  workParts,
  projects,
  statuses,
  ...Object.values(checklistTemplates),
  checklists,
  checklistDocuments,
  ...Object.values(appointments),
  agenda,
  appointmentTemplates,
  actions,
  ...Object.values(stock),
  pickers,
];

export const MAINTENANCE_ATTACHMENTS: readonly AttachmentKind[] = [
  vehiclePictures,
  vehicleFiles,
  componentFiles,
  checklistPhotos,
  workPhotos,
];
