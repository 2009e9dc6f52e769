import type { AttachmentKind } from '../archive/attachments';
import type { OperationGroup } from '../core/operation';
import { vehicles } from './vehicles';
import { workPhotos, works } from './works';

export const MAINTENANCE_OPERATIONS: readonly OperationGroup[] = [vehicles, works];

export const MAINTENANCE_ATTACHMENTS: readonly AttachmentKind[] = [workPhotos];
