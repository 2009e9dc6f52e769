import { personalDataFeature } from '@remise/personal-data';
import { sql, type ServiceDefinition } from '@remise/service';
import { attachmentsFeature } from './attachments/attachments.controller';
import { documentsFeature } from './documents/documents.controller';
import { extractionFeature } from './extraction/extraction.worker';
import { itemsFeature } from './items/items.controller';
import { itemOptionsFeature } from './items/options.controller';
import { dataViewsFeature } from './data-views/data-views.controller';
import { importsFeature } from './imports/imports.controller';
import { MIGRATIONS } from './migrations';
import { newsFeature } from './news/news.controller';
import { letterheadFeature } from './print/letterhead.controller';
import { printTemplatesFeature } from './print/print-templates.controller';
import { publishedFeature } from './published/published.controller';
import { archiveSearchFeature } from './search/archive-search.controller';
import { everythingFeature } from './search/everything.controller';
import { sendingFeature } from './sending/sending.controller';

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
