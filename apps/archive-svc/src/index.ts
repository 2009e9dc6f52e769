import type { ServiceApp } from '@remise/service';
import { AppModule } from './app.module';
import { MIGRATIONS } from './migrations';

export const archiveService: ServiceApp = {
  name: 'archive',
  module: AppModule,
  migrations: MIGRATIONS,
};
