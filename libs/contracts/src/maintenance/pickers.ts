import type { Permission } from '@remise/authz';
import * as z from 'zod';
import { Id, Option, defineOperations, listFields, pageOf, type OperationSpec } from '..';
import { SCOPES } from './rules';
import { PHASES } from './works';

const input = {
  ...listFields('name'),
  vehicleId: Id.optional().describe('For components: only those in this vehicle.'),
  likeId: Id.optional().describe('For components: only those that could take this one’s place.'),
  phase: z.enum(PHASES).optional().describe('For statuses: only those of this phase.'),
  scope: z.enum(SCOPES).optional().describe('For rules: only those of this scope.'),
};
export type PickerQuery = z.infer<z.ZodObject<typeof input>>;
const output = pageOf(Option);

export type PickerSource =
  | 'vehicles'
  | 'components'
  | 'templates'
  | 'configurations'
  | 'rules'
  | 'events'
  | 'projects'
  | 'statuses'
  | 'items'
  | 'actions'
  | 'works'
  | 'groups'
  | 'checklist-templates'
  | 'people'
  | 'suppliers';

type PickerSpec = Omit<OperationSpec, 'input' | 'output'> & {
  input: typeof input;
  output: typeof output;
  source: PickerSource;
};

function picker(source: PickerSource, permission: Permission): PickerSpec {
  const form = permission.split(':')[0]?.replace('.', '-');
  const route = `GET /clubs/{club}/workshop-options/${form}/${source}` as const;
  return {
    summary: `Names of ${source}, for a form’s picker`,
    route,
    permission,
    input,
    output,
    source,
  };
}

/** Name-only look-ups, each under the right of the form that needs it. */
export const PICKER_SPECS = {
  defectVehicles: picker('vehicles', 'works.open:view'),
  defectComponents: picker('components', 'works.open:edit'),
  jobVehicles: picker('vehicles', 'works.planned:edit'),
  jobComponents: picker('components', 'works.planned:edit'),
  jobProjects: picker('projects', 'works.planned:edit'),
  assignees: picker('people', 'works.planned:edit'),
  projectVehicles: picker('vehicles', 'works.projects:edit'),
  statuses: picker('statuses', 'works.status:view'),
  workers: picker('people', 'works.effort:create'),
  items: picker('items', 'works.effort:edit'),
  readingVehicles: picker('vehicles', 'vehicles.technical:edit'),
  componentVehicles: picker('vehicles', 'components:view'),
  components: picker('components', 'components:edit'),
  componentTemplates: picker('templates', 'components:create'),
  configurations: picker('configurations', 'components:create'),
  configurationTemplates: picker('templates', 'configurations:edit'),
  vehiclePlanRules: picker('rules', 'vehicles.maintenance:create'),
  componentPlanRules: picker('rules', 'components.plans:create'),
  events: picker('events', 'vehicles.maintenance:edit'),
  vehicleRuleRules: picker('rules', 'maintenance-rules.vehicles:edit'),
  vehicleRuleSubjects: picker('vehicles', 'maintenance-rules.vehicles:edit'),
  componentRuleRules: picker('rules', 'maintenance-rules.components:edit'),
  componentRuleSubjects: picker('components', 'maintenance-rules.components:edit'),
  componentRuleTemplates: picker('templates', 'maintenance-rules.components:edit'),
  eventRules: picker('rules', 'maintenance-rules.events:edit'),
  vehicleRuleChecklists: picker('checklist-templates', 'maintenance-rules.vehicles:edit'),
  componentRuleChecklists: picker('checklist-templates', 'maintenance-rules.components:edit'),
  checklistTemplates: picker('checklist-templates', 'checklists:edit'),
  checklistVehicles: picker('vehicles', 'checklists:edit'),
  checklistDocumentVehicles: picker('vehicles', 'checklists.documents:edit'),
  appointmentVehicles: picker('vehicles', 'appointments:edit'),
  automatedVehicles: picker('vehicles', 'appointments.automated:edit'),
  automatedActions: picker('actions', 'appointments.automated:edit'),
  automatedWorks: picker('works', 'appointments.automated:edit'),
  templateActions: picker('actions', 'appointments.templates:edit'),
  actionPeople: picker('people', 'actions:edit'),
  actionGroups: picker('groups', 'actions:edit'),
  actionChecklists: picker('checklist-templates', 'actions:edit'),
  actionStatuses: picker('statuses', 'actions:edit'),
  sparePartSuppliers: picker('suppliers', 'spare-parts:edit'),
  consumableSuppliers: picker('suppliers', 'consumables:edit'),
};

export const pickers = defineOperations('maintenance', 'workshopOptions', PICKER_SPECS);
