import type { ServiceApp } from '@remise/service';
import { AppModule } from './app.module';
import { MIGRATIONS } from './migrations';

export const identityService: ServiceApp = {
  name: 'identity',
  module: AppModule,
  migrations: MIGRATIONS,
};
