import { personalDataFeature } from '@remise/personal-data';
import { sql, type ServiceDefinition } from '@remise/service';
import { attachmentsFeature } from './files/attachments/attachments.controller';
import { documentsFeature } from './collection/documents/documents.controller';
import { extractionFeature } from './collection/extraction/extraction.worker';
import { itemsFeature } from './collection/items/items.controller';
import { itemOptionsFeature } from './collection/items/options.controller';
import { dataViewsFeature } from './data/data-views/data-views.controller';
import { importsFeature } from './data/imports/imports.controller';
import { MIGRATIONS } from './migrations';
import { newsFeature } from './publishing/news/news.controller';
import { letterheadFeature } from './publishing/print/letterhead.controller';
import { printTemplatesFeature } from './publishing/print/print-templates.controller';
import { publishedFeature } from './publishing/published/published.controller';
import { archiveSearchFeature } from './collection/search/archive-search.controller';
import { everythingFeature } from './collection/search/everything.controller';
import { sendingFeature } from './files/sending/sending.controller';

export const archiveService: ServiceDefinition = {
  name: 'archive',
  features: [
    importsFeature,
    dataViewsFeature,
    archiveSearchFeature,
    attachmentsFeature,
    documentsFeature,
    everythingFeature,
    extractionFeature,
    personalDataFeature('archive'),
    itemOptionsFeature,
    itemsFeature,
    letterheadFeature,
    newsFeature,
    printTemplatesFeature,
    publishedFeature,
    sendingFeature,
  ],
  migrations: MIGRATIONS,
  waitingJobs: sql`SELECT count(*) FROM extraction_job`,
};
