import { ARCHIVE_TABLES } from './archive/tables';
import type { Labels, Tables } from './core/tables';
import { DATA_VIEW_TABLES } from './data/data-views.tables';
import { IMPORT_TABLES } from './data/imports.tables';
import { ATTACHMENT_TABLES } from './files/attachments.tables';
import { IDENTITY_TABLES } from './identity/tables';
import { MAINTENANCE_TABLES } from './maintenance/tables';
import { OPERATIONS_TABLES } from './operations/tables';

/** Every table of records, in all services. */
export const TABLES: Tables = {
  ...IDENTITY_TABLES,
  ...OPERATIONS_TABLES,
  ...MAINTENANCE_TABLES,
  ...ARCHIVE_TABLES,
  ...ATTACHMENT_TABLES,
  ...IMPORT_TABLES,
  ...DATA_VIEW_TABLES,
};

/** What the logs call a record of each table. */
export const TABLE_NAMES: Labels = Object.fromEntries(
  Object.entries(TABLES).map(([table, { name }]) => [table, name]),
);
