import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { FleetModule } from '../fleet/fleet.module';
import { ActionEntity } from './actions/action.entity';
import { ACTION_PICKERS, ActionsController, GROUP_PICKERS } from './actions/actions.controller';
import { AgendaController } from './appointments/agenda.controller';
import {
  AppointmentEntity,
  AppointmentTemplateEntity,
  ExecutionEntity,
} from './appointments/appointment.entities';
import { APPOINTMENTS_CONTROLLERS } from './appointments/appointments.controller';
import { AppointmentsService } from './appointments/appointments.service';
import { ExecutionsController } from './appointments/executions.controller';
import { ExecutionsService } from './appointments/executions.service';
import { Executor } from './appointments/executor';
import { AppointmentTemplatesController } from './appointments/templates.controller';

const ENTITIES = [ActionEntity, AppointmentEntity, AppointmentTemplateEntity, ExecutionEntity];

/** Appointments, and the actions that they set off. */
@Module({
  imports: [FleetModule, TypeOrmModule.forFeature(ENTITIES, 'maintenance')],
  controllers: [
    ...ACTION_PICKERS,
    ...APPOINTMENTS_CONTROLLERS,
    ...GROUP_PICKERS,
    ActionsController,
    AgendaController,
    AppointmentTemplatesController,
    ExecutionsController,
  ],
  providers: [AppointmentsService, ExecutionsService, Executor],
})
export class AppointmentsModule {}
