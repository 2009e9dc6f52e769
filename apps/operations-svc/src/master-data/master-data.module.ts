import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { OperatingRulesController } from './operating-rules/operating-rules.controller';
import { OperatingRulesEntity } from './operating-rules/operating-rules.entity';
import { PlaceEntity } from './places/place.entity';
import { PlacesController } from './places/places.controller';
import { ImporterController } from './places/places.importer';
import { LineEntity } from './lines/line.entity';
import { LinesController } from './lines/lines.controller';

const ENTITIES = [LineEntity, OperatingRulesEntity, PlaceEntity];

/** Places, lines and the operating rules. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'operations')],
  controllers: [ImporterController, LinesController, OperatingRulesController, PlacesController],
})
export class MasterDataModule {}
