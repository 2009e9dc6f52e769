import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { FleetModule } from '../fleet/fleet.module';
import { ActionEntity } from './actions/action.entity';
import { ActionsController } from './actions/actions.controller';
import { AgendaController } from './appointments/agenda.controller';
import {
  AppointmentEntity,
  AppointmentTemplateEntity,
  ExecutionEntity,
} from './appointments/appointment.entities';
import { APPOINTMENTS_CONTROLLERS } from './appointments/appointments.controller';
import { ExecutionsController } from './appointments/executions.controller';
import { Executor } from './appointments/executor';
import { AppointmentTemplatesController } from './appointments/templates.controller';

const ENTITIES = [ActionEntity, AppointmentEntity, AppointmentTemplateEntity, ExecutionEntity];

/** Appointments, and the actions that they set off. */
@Module({
  imports: [FleetModule, TypeOrmModule.forFeature(ENTITIES, 'maintenance')],
  controllers: [
    ...APPOINTMENTS_CONTROLLERS,
    ActionsController,
    AgendaController,
    AppointmentTemplatesController,
    ExecutionsController,
  ],
  providers: [Executor],
})
export class AppointmentsModule {}
