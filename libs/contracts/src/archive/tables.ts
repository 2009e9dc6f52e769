import type { Tables } from '..';
import { DOCUMENT_TABLES } from './documents.tables';
import { ITEM_TABLES } from './items.tables';
import { NEWS_TABLES } from './news.tables';
import { PRINT_TEMPLATE_TABLES } from './print-templates.tables';

export const ARCHIVE_TABLES: Tables = {
  ...DOCUMENT_TABLES,
  ...ITEM_TABLES,
  ...NEWS_TABLES,
  ...PRINT_TEMPLATE_TABLES,
};
