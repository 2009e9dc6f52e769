import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CrewModule } from '../crew/crew.module';
import { PlanningModule } from '../planning/planning.module';
import { Cancellations } from './cancellation/cancellations.service';
import { ClosingCommands } from './closing/closing-commands.service';
import { ClosingController } from './closing/closing.controller';
import { ClosingEntity } from './closing/closing.entity';
import { Closings } from './closing/closings.service';
import { CopiesController } from './copies/copies.controller';
import { RunCopier } from './copies/run-copier.service';
import { OutlookController } from './outlook/outlook.controller';
import { PapersController } from './papers/papers.controller';
import { OwnTablesController } from './personal-data/own-tables.controller';
import { ReadinessController } from './readiness/readiness.controller';
import { ReadinessService } from './readiness/readiness.service';
import { ReportController } from './report/report.controller';
import { RosterMailController } from './roster-mail/roster-mail.controller';
import { RosterMailer } from './roster-mail/roster-mailer.service';
import { Boards } from './roster/board.service';
import { PublicRosterController } from './roster/public-roster.controller';
import { RosterPlanner } from './roster/roster-planner.service';
import { RosterController } from './roster/roster.controller';
import { RunCommands } from './run-commands/run-commands.service';
import { RunViews } from './run-commands/run-views.service';
import { RunsController } from './run-commands/runs.controller';
import { TellingController } from './telling/telling.controller';
import { Telling } from './telling/telling.service';
import { TrainCancellations } from './trains/train-cancellations.service';
import { TrainsController } from './trains/trains.controller';
import { RunPapers } from './papers/run-papers.service';

const ENTITIES = [ClosingEntity];

/** Taking a run from draft to closed: readiness, roster, telling people, papers and reports. */
@Module({
  imports: [PlanningModule, CrewModule, TypeOrmModule.forFeature(ENTITIES, 'operations')],
  controllers: [
    ClosingController,
    CopiesController,
    OutlookController,
    OwnTablesController,
    PapersController,
    PublicRosterController,
    ReadinessController,
    ReportController,
    RosterController,
    RosterMailController,
    RunsController,
    TellingController,
    TrainsController,
  ],
  providers: [
    Boards,
    Cancellations,
    ClosingCommands,
    Closings,
    ReadinessService,
    RosterMailer,
    RosterPlanner,
    RunCommands,
    RunCopier,
    RunPapers,
    RunViews,
    Telling,
    TrainCancellations,
  ],
  exports: [ClosingCommands, ReadinessService, RunPapers, RunViews, Telling],
})
export class DispatchModule {}
