import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { FleetModule } from '../fleet/fleet.module';
import { BookedHoursController } from './effort/booked-hours.controller';
import { EffortController } from './effort/effort.controller';
import { EffortEntity } from './effort/effort.entity';
import { EffortService } from './effort/effort.service';
import { EventDemandEntity } from './events/event-demand.entity';
import { EVENT_PICKERS, EventsController } from './events/events.controller';
import { EventsService } from './events/events.service';
import { MaintenanceEventEntity } from './events/maintenance-event.entity';
import { NotesController } from './notes/notes.controller';
import { WorkNoteEntity } from './notes/work-note.entity';
import { DueController } from './plans/due.controller';
import { DueService } from './plans/due.service';
import { PlanEntity } from './plans/plan.entity';
import { PLANS_CONTROLLERS } from './plans/plans.controller';
import { PlansService } from './plans/plans.service';
import { Settlement } from './plans/settlement';
import { ProjectEntity } from './projects/project.entity';
import { PROJECT_PICKERS, ProjectsController } from './projects/projects.controller';
import { RuleEntity } from './rules/rule.entity';
import { RULES_CONTROLLERS, RULE_PICKERS } from './rules/rules.controller';
import { RulesService } from './rules/rules.service';
import { STATUS_PICKERS, StatusesController } from './statuses/statuses.controller';
import { WorkStatusEntity } from './statuses/work-status.entity';
import { STOCK_CONTROLLERS } from './stock/stock.controller';
import { MovementEntity, StockItemEntity } from './stock/stock.entities';
import { ITEM_PICKERS, SUPPLIER_PICKERS } from './stock/stock.pickers';
import { StockService } from './stock/stock.service';
import { WorkPartsController } from './stock/work-parts.controller';
import { WorkPartsService } from './stock/work-parts.service';
import { TransactionsController } from './transactions/transactions.controller';
import { TransactionsService } from './transactions/transactions.service';
import { WorkCorrectionsService } from './works/corrections.service';
import { WorkEditsService } from './works/edits.service';
import { WorkStepEntity } from './works/work-step.entity';
import { WorkEntity } from './works/work.entity';
import { WorkflowController } from './works/workflow.controller';
import { WorkflowService } from './works/workflow.service';
import { WorksController } from './works/works.controller';
import { PEOPLE_PICKERS, WORK_PICKERS } from './works/works.pickers';
import { WorksService } from './works/works.service';

const ENTITIES = [
  EffortEntity,
  EventDemandEntity,
  MaintenanceEventEntity,
  MovementEntity,
  PlanEntity,
  ProjectEntity,
  RuleEntity,
  StockItemEntity,
  WorkEntity,
  WorkNoteEntity,
  WorkStatusEntity,
  WorkStepEntity,
];

/** What is due and what is done: rules, plans, works, hours and stock. */
@Module({
  imports: [FleetModule, TypeOrmModule.forFeature(ENTITIES, 'maintenance')],
  controllers: [
    ...EVENT_PICKERS,
    ...ITEM_PICKERS,
    ...PEOPLE_PICKERS,
    ...PLANS_CONTROLLERS,
    ...PROJECT_PICKERS,
    ...RULES_CONTROLLERS,
    ...RULE_PICKERS,
    ...STATUS_PICKERS,
    ...STOCK_CONTROLLERS,
    ...SUPPLIER_PICKERS,
    ...WORK_PICKERS,
    BookedHoursController,
    DueController,
    EffortController,
    EventsController,
    NotesController,
    ProjectsController,
    StatusesController,
    TransactionsController,
    WorkPartsController,
    WorkflowController,
    WorksController,
  ],
  providers: [
    DueService,
    EffortService,
    EventsService,
    PlansService,
    RulesService,
    Settlement,
    StockService,
    TransactionsService,
    WorkCorrectionsService,
    WorkEditsService,
    WorkPartsService,
    WorkflowService,
    WorksService,
  ],
})
export class WorksModule {}
