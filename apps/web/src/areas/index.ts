import type { Area } from '../kit/core/area';
import { APPOINTMENTS_AREA } from './maintenance/appointments';
import { ARCHIVE_AREA } from './archive';
import { CHECKLISTS_AREA } from './maintenance/checklists';
import { DATA_AREA } from './archive/data';
import { IDENTITY_AREA } from './identity';
import { MAINTENANCE_AREA } from './maintenance';
import { MESSAGES_AREA } from './identity/messaging';
import { OPERATIONS_AREA } from './operations';
import { SYSTEM_AREA } from './identity/admin/system';

/** Within a section of the menu, pages stand in this order. */
export const AREAS: readonly Area[] = [
  MAINTENANCE_AREA,
  OPERATIONS_AREA,
  ARCHIVE_AREA,
  CHECKLISTS_AREA,
  APPOINTMENTS_AREA,
  DATA_AREA,
  MESSAGES_AREA,
  IDENTITY_AREA,
  SYSTEM_AREA,
];
