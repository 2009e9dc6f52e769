import type { Migration } from '@remise/service';
import { attachments } from './001-attachments';
import { archive } from './002-archive';
import { news } from './003-news';
import { printTemplates } from './004-print-templates';
import { importsAndViews } from './005-imports-and-views';
import { itemCount } from './006-item-count';
import { search } from './007-search';
import { importJobs } from './008-import-jobs';
import { importCancelling } from './009-import-cancelling';

export const MIGRATIONS: readonly Migration[] = [
  attachments,
  archive,
  news,
  printTemplates,
  importsAndViews,
  itemCount,
  search,
  importJobs,
  importCancelling,
];
