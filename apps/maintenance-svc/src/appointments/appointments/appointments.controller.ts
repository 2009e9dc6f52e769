import { Controller, type Type } from '@nestjs/common';
import { type ById, type InputOf, type Page } from '@remise/contracts';
import {
  APPOINTMENT_MODES,
  appointments,
  type Appointment,
  type AppointmentMode,
} from '@remise/contracts/maintenance/appointments';
import { Context, Handles } from '@remise/service';
import { AppointmentsService } from './appointments.service';

function appointmentsController(mode: AppointmentMode): Type {
  // The manual operations are the same without an action's fields.
  const operations = appointments[mode] as typeof appointments.automated;

  @Controller()
  class AppointmentsController {
    constructor(private readonly appointments: AppointmentsService) {}

    @Handles(operations.list)
    list(ctx: Context, query: InputOf<typeof operations.list>): Promise<Page<Appointment>> {
      return this.appointments.list(ctx, mode, query);
    }

    @Handles(operations.create)
    create(ctx: Context, input: InputOf<typeof operations.create>): Promise<Appointment> {
      return this.appointments.create(ctx, input);
    }

    @Handles(operations.update)
    update(ctx: Context, input: InputOf<typeof operations.update>): Promise<Appointment> {
      return this.appointments.update(ctx, mode, input);
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, input: ById): Promise<Appointment> {
      return this.appointments.deactivate(ctx, mode, input);
    }

    @Handles(operations.restore)
    restore(ctx: Context, input: ById): Promise<Appointment> {
      return this.appointments.restore(ctx, mode, input);
    }
  }
  return AppointmentsController;
}

export const APPOINTMENTS_CONTROLLERS = APPOINTMENT_MODES.map(appointmentsController);
