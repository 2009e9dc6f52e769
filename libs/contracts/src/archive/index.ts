import type { OperationGroup } from '../core/operation';
import { MAINTENANCE_ATTACHMENTS } from '../maintenance';
import type { AttachmentKind } from '../files/attachments';
import { dataViews } from '../data/data-views';
import { documents, folders } from './documents';
import { imports } from '../data/imports';
import { archiveItems } from './items';
import { news } from './news';
import { published } from './published';
import { letterhead, printTemplates } from './print-templates';
import { archiveSearch, search } from './search';
import { sending } from './sending';
import { runFiles } from '../operations/runs';

/** Every kind of attachment. archive-svc answers them all with the same code. */
export const ATTACHMENT_KINDS: readonly AttachmentKind[] = [...MAINTENANCE_ATTACHMENTS, runFiles];

export const ARCHIVE_OPERATIONS: readonly OperationGroup[] = [
  ...ATTACHMENT_KINDS.map((kind) => kind.operations),
  archiveItems,
  archiveSearch,
  dataViews,
  documents,
  folders,
  imports,
  letterhead,
  news,
  printTemplates,
  search,
  published,
  sending,
];
