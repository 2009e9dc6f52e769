import { Module } from '@nestjs/common';
import { ServiceModule } from '@remise/service';
import { CrewModule } from './crew/crew.module';
import { DispatchModule } from './dispatch/dispatch.module';
import { MasterDataModule } from './master-data/master-data.module';
import { MIGRATIONS } from './migrations';
import { PlanningModule } from './planning/planning.module';
import { SeasonModule } from './season/season.module';

/** The platform, and the layers from the bottom up. */
@Module({
  imports: [
    ServiceModule.forService({
      name: 'operations',
      migrations: MIGRATIONS,
    }),
    MasterDataModule,
    PlanningModule,
    CrewModule,
    DispatchModule,
    SeasonModule,
  ],
})
export class AppModule {}
