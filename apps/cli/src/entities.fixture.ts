import { EntitiesMetadataStorage } from '@nestjs/typeorm/dist/entities-metadata.storage';
import type { ServiceName } from '@remise/contracts';
import type { EntityClass } from '@remise/persistence';

/** What the modules of a service that has been imported have registered. */
export const entitiesOf = (service: ServiceName): EntityClass[] =>
  EntitiesMetadataStorage.getEntitiesByDataSource(service) as EntityClass[];
