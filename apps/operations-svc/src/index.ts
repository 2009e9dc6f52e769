import type { ServiceDefinition } from '@remise/service';
import { brakesFeature } from './brakes/brakes.controller';
import { consistFeature } from './consist/consist.controller';
import { MIGRATIONS } from './migrations';
import { placesFeature } from './places/places.controller';
import { runsFeature } from './runs/runs.controller';

export const operationsService: ServiceDefinition = {
  name: 'operations',
  features: [brakesFeature, consistFeature, placesFeature, runsFeature],
  migrations: MIGRATIONS,
};
