import type { ServiceDefinition } from '@remise/service';
import { attachmentsFeature } from './attachments/attachments.controller';
import { MIGRATIONS } from './migrations';

export const archiveService: ServiceDefinition = {
  name: 'archive',
  features: [attachmentsFeature],
  migrations: MIGRATIONS,
};
