import type { ServiceApp } from '@remise/service';
import { AppModule } from './app.module';
import { MIGRATIONS } from './migrations';

export const operationsService: ServiceApp = {
  name: 'operations',
  module: AppModule,
  migrations: MIGRATIONS,
};
