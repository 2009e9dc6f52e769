import type { ServiceApp } from '@remise/service';
import { AppModule } from './app.module';
import { MIGRATIONS } from './migrations';

export const maintenanceService: ServiceApp = {
  name: 'maintenance',
  module: AppModule,
  migrations: MIGRATIONS,
};
