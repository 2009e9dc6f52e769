import type { ServiceDefinition } from '@remise/service';
import { MIGRATIONS } from './migrations';
import { vehiclesFeature } from './vehicles/vehicles.controller';
import { worksFeature } from './works/works.controller';

export const maintenanceService: ServiceDefinition = {
  name: 'maintenance',
  features: [vehiclesFeature, worksFeature],
  migrations: MIGRATIONS,
};
