import { ARCHIVE_OPERATIONS } from './archive';
import type { Operation } from './core/operation';
import { IDENTITY_OPERATIONS } from './identity';
import { MAINTENANCE_OPERATIONS } from './maintenance';
import { OPERATIONS_OPERATIONS } from './operations';

/** The whole REST API. The web app imports single contracts instead, to keep its chunks small. */
export const OPERATIONS: readonly Operation[] = [
  ...IDENTITY_OPERATIONS,
  ...OPERATIONS_OPERATIONS,
  ...MAINTENANCE_OPERATIONS,
  ...ARCHIVE_OPERATIONS,
].flatMap((group) => Object.values(group));
