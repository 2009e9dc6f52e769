import { ARCHIVE_TABLES } from './archive/tables';
import type { Tables } from './core/tables';
import { IDENTITY_TABLES } from './identity/tables';
import { MAINTENANCE_TABLES } from './maintenance/tables';
import { OPERATIONS_TABLES } from './operations/tables';

/** Every table of records, in all services. */
export const TABLES: Tables = {
  ...IDENTITY_TABLES,
  ...OPERATIONS_TABLES,
  ...MAINTENANCE_TABLES,
  ...ARCHIVE_TABLES,
};
