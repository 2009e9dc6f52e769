import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { FleetModule } from '../fleet/fleet.module';
import { AvailabilityController } from './availability/availability.controller';
import { PapersController } from './papers/papers.controller';
import { PaperPhotos } from './papers/paper-photos';
import { ReleaseEntity } from './releases/release.entity';
import { ReleasesController } from './releases/releases.controller';
import { ReleasesService } from './releases/releases.service';

const ENTITIES = [ReleaseEntity];

/** Whether a vehicle may run, and the papers that show it. */
@Module({
  imports: [FleetModule, TypeOrmModule.forFeature(ENTITIES, 'maintenance')],
  controllers: [AvailabilityController, PapersController, ReleasesController],
  providers: [PaperPhotos, ReleasesService],
})
export class ReleaseModule {}
