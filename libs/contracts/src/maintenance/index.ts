import type { AttachmentKind } from '../archive/attachments';
import type { OperationGroup } from '../core/operation';
import { availability } from './availability';
import { loans } from './loans';
import { logbook } from './logbook';
import { milestones } from './milestones';
import { vehicleFiles, vehiclePictures, vehicles } from './vehicles';
import { workPhotos, works } from './works';

export const MAINTENANCE_OPERATIONS: readonly OperationGroup[] = [
  vehicles,
  availability,
  milestones,
  loans,
  logbook,
  works,
];

export const MAINTENANCE_ATTACHMENTS: readonly AttachmentKind[] = [
  vehiclePictures,
  vehicleFiles,
  workPhotos,
];
