import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { TemplateEntity } from './component-templates/template.entity';
import {
  TEMPLATES_CONTROLLERS,
  TEMPLATE_PICKERS,
} from './component-templates/templates.controller';
import { ComponentEntity, FittingEntity } from './components/component.entity';
import { ComponentsController } from './components/components.controller';
import { COMPONENT_PICKERS } from './components/components.pickers';
import { ComponentsService } from './components/components.service';
import { MovesController } from './components/moves.controller';
import { MovesService } from './components/moves.service';
import { ConfigurationEntity } from './configurations/configuration.entity';
import {
  CONFIGURATION_PICKERS,
  ConfigurationsController,
} from './configurations/configurations.controller';
import { ConfigurationsService } from './configurations/configurations.service';
import { LoanEntity } from './loans/loan.entity';
import { LoansController } from './loans/loans.controller';
import { LogEntryEntity } from './logbook/log-entry.entity';
import { LogbookController } from './logbook/logbook.controller';
import { MilestoneEntity } from './milestones/milestone.entity';
import { MilestonesController } from './milestones/milestones.controller';
import { ReadingsController } from './usage/readings.controller';
import { ReadingsService } from './usage/readings.service';
import { UsageController } from './usage/usage.controller';
import { ReadingEntity, RunUsageEntity } from './usage/usage.entities';
import { VehicleEntity } from './vehicles/vehicle.entity';
import { VEHICLE_PICKERS, VehiclesController } from './vehicles/vehicles.controller';
import { Workshop } from './workshop/workshop';

const ENTITIES = [
  ComponentEntity,
  ConfigurationEntity,
  FittingEntity,
  LoanEntity,
  LogEntryEntity,
  MilestoneEntity,
  ReadingEntity,
  RunUsageEntity,
  TemplateEntity,
  VehicleEntity,
];

/** Vehicles and components, where each part is, and how far it has run. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'maintenance')],
  controllers: [
    ...COMPONENT_PICKERS,
    ...CONFIGURATION_PICKERS,
    ...TEMPLATES_CONTROLLERS,
    ...TEMPLATE_PICKERS,
    ...VEHICLE_PICKERS,
    ComponentsController,
    ConfigurationsController,
    LoansController,
    LogbookController,
    MilestonesController,
    MovesController,
    ReadingsController,
    UsageController,
    VehiclesController,
  ],
  providers: [ComponentsService, ConfigurationsService, MovesService, ReadingsService, Workshop],
  exports: [Workshop],
})
export class FleetModule {}
