import { defineTexts, type Text } from '@remise/contracts';
import { SOURCE_NAMES } from '@remise/contracts/data/data-views';
import { IMPORT_KIND_NAMES, IMPORT_STATE_NAMES } from '@remise/contracts/data/imports';
import { ITEM_KIND_NAMES, LEVEL_NAMES as ITEM_LEVEL_NAMES } from '@remise/contracts/archive/items';
import { PRINT_SUBJECT_NAMES } from '@remise/contracts/archive/print-fields';
import { ID_KIND_NAMES } from '@remise/contracts/identity/id-documents';
import { MAIL_STATUS_NAMES } from '@remise/contracts/identity/mail';
import { CHANNEL_NAMES } from '@remise/contracts/identity/notices';
import { ACTION_KIND_NAMES } from '@remise/contracts/maintenance/actions';
import { OUTCOME_NAMES, REPEAT_UNIT_NAMES } from '@remise/contracts/maintenance/appointments';
import { CHOICE_NAMES } from '@remise/contracts/maintenance/checklist-answers';
import { POINT_KIND_NAMES } from '@remise/contracts/maintenance/checklist-templates';
import { LOAN_DIRECTION_NAMES } from '@remise/contracts/maintenance/loans';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { METER_NAMES } from '@remise/contracts/maintenance/meters';
import { MILESTONE_KIND_NAMES } from '@remise/contracts/maintenance/milestones';
import { DUE_STATE_NAMES } from '@remise/contracts/maintenance/plans';
import { TIME_UNIT_NAMES } from '@remise/contracts/maintenance/rules';
import { MOVEMENT_KIND_NAMES } from '@remise/contracts/maintenance/stock';
import { LEVEL_NAMES } from '@remise/contracts/maintenance/templates';
import { SERVICE_STATE_NAMES, VEHICLE_KIND_NAMES } from '@remise/contracts/maintenance/vehicles';
import { PHASE_NAMES, SEVERITY_NAMES } from '@remise/contracts/maintenance/works';
import { WORK_KIND_NAMES, WORK_STEP_NAMES } from '@remise/contracts/maintenance/works';
import { ROUNDING_NAMES } from '@remise/contracts/operations/operating-rules';
import { TRAVEL_CLASS_NAMES } from '@remise/contracts/operations/reservations';
import { PATH_STATE_NAMES, RUN_KIND_NAMES } from '@remise/contracts/operations/run-names';
import { RUN_STATUS_NAMES } from '@remise/contracts/operations/run-names';
import { TABLE_NAMES } from './table-names';

export type Names = Readonly<Partial<Record<string, Text>>>;

const AVAILABILITY_NAMES = defineTexts({
  available: { de: 'Verfügbar', en: 'Available', fr: 'Disponible' },
  open: { de: 'Offen', en: 'Open', fr: 'Ouvert' },
  unavailable: { de: 'Nicht verfügbar', en: 'Unavailable', fr: 'Indisponible' },
});

const STOCK_KIND_NAMES = defineTexts({
  'spare-parts': { de: 'Ersatzteil', en: 'Spare part', fr: 'Pièce de rechange' },
  consumables: { de: 'Verbrauchsmaterial', en: 'Consumable', fr: 'Consommable' },
});

/** The words for stored choices, by `table.field`, or by the field if it is the same everywhere. */
export const CHOICES: Readonly<Partial<Record<string, Names>>> = {
  availability: AVAILABILITY_NAMES,
  channel: CHANNEL_NAMES,
  choice: CHOICE_NAMES,
  direction: LOAN_DIRECTION_NAMES,
  level: LEVEL_NAMES,
  meter: METER_NAMES,
  outcome: OUTCOME_NAMES,
  pathState: PATH_STATE_NAMES,
  phase: PHASE_NAMES,
  rounding: ROUNDING_NAMES,
  scope: TABLE_NAMES,
  serviceState: SERVICE_STATE_NAMES,
  severity: SEVERITY_NAMES,
  source: SOURCE_NAMES,
  step: LOG_KIND_NAMES,
  travelClass: TRAVEL_CLASS_NAMES,
  'action.kind': ACTION_KIND_NAMES,
  'appointment.unit': REPEAT_UNIT_NAMES,
  'appointment_template.unit': REPEAT_UNIT_NAMES,
  'checklist.kind': POINT_KIND_NAMES,
  'checklist_template.kind': POINT_KIND_NAMES,
  'consist_entry.kind': VEHICLE_KIND_NAMES,
  'guest_vehicle.kind': VEHICLE_KIND_NAMES,
  'id_document.kind': ID_KIND_NAMES,
  'import.kind': IMPORT_KIND_NAMES,
  'import.state': IMPORT_STATE_NAMES,
  'item.kind': ITEM_KIND_NAMES,
  'item.level': ITEM_LEVEL_NAMES,
  'log_entry.kind': LOG_KIND_NAMES,
  'mail.status': MAIL_STATUS_NAMES,
  'milestone.kind': MILESTONE_KIND_NAMES,
  'plan.state': DUE_STATE_NAMES,
  'print_template.subject': PRINT_SUBJECT_NAMES,
  'rule.unit': TIME_UNIT_NAMES,
  'run.kind': RUN_KIND_NAMES,
  'run.status': RUN_STATUS_NAMES,
  'sms.status': MAIL_STATUS_NAMES,
  'stock_item.kind': STOCK_KIND_NAMES,
  'stock_movement.kind': MOVEMENT_KIND_NAMES,
  'system_checklist_template.kind': POINT_KIND_NAMES,
  'vehicle.kind': VEHICLE_KIND_NAMES,
  'work.kind': WORK_KIND_NAMES,
  'work_step.kind': WORK_STEP_NAMES,
};
