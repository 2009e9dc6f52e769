import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { OperatingRulesController } from './operating-rules/operating-rules.controller';
import { OperatingRulesEntity } from './operating-rules/operating-rules.entity';
import { PlaceEntity } from './places/place.entity';
import { PlacesController } from './places/places.controller';
import { ImporterController } from './places/places.importer';

const ENTITIES = [OperatingRulesEntity, PlaceEntity];

/** Places, and the operating rules. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'operations')],
  controllers: [ImporterController, OperatingRulesController, PlacesController],
})
export class MasterDataModule {}
