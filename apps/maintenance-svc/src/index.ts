import type { ServiceDefinition } from '@remise/service';
import { availabilityFeature } from './availability/availability.controller';
import { loansFeature } from './loans/loans.controller';
import { logbookFeature } from './logbook/logbook.controller';
import { MIGRATIONS } from './migrations';
import { milestonesFeature } from './milestones/milestones.controller';
import { vehiclesFeature } from './vehicles/vehicles.controller';
import { worksFeature } from './works/works.controller';

export const maintenanceService: ServiceDefinition = {
  name: 'maintenance',
  features: [
    vehiclesFeature,
    availabilityFeature,
    milestonesFeature,
    loansFeature,
    logbookFeature,
    worksFeature,
  ],
  migrations: MIGRATIONS,
};
