import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DispatchModule } from '../dispatch/dispatch.module';
import { PlanningModule } from '../planning/planning.module';
import { ChangeProposals } from './changes/change-proposals.service';
import { ChangeRunner } from './changes/change-runner.service';
import { RunChangeEntity } from './changes/run-change.entity';
import { RunChangesController } from './changes/run-changes.controller';
import { Stocks } from './changes/stocks.service';
import { Briefings } from './days/briefings.service';
import { DayCommands } from './days/day-commands.service';
import { DayViews } from './days/day-views.service';
import { OperatingDaysController } from './days/operating-days.controller';
import { DayPatternEntity } from './patterns/day-pattern.entity';
import { DayPatternsController } from './patterns/day-patterns.controller';
import { DayPatterns } from './patterns/day-patterns.service';
import { VehicleOutlookController } from './vehicle-outlook/vehicle-outlook.controller';

const ENTITIES = [DayPatternEntity, RunChangeEntity];

/** Many runs at once: operating days, their patterns, and changes to a whole season. */
@Module({
  imports: [PlanningModule, DispatchModule, TypeOrmModule.forFeature(ENTITIES, 'operations')],
  controllers: [
    DayPatternsController,
    OperatingDaysController,
    RunChangesController,
    VehicleOutlookController,
  ],
  providers: [Briefings, ChangeProposals, ChangeRunner, DayCommands, DayPatterns, DayViews, Stocks],
})
export class SeasonModule {}
