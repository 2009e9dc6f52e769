import type { Appointment } from '@remise/contracts/maintenance/appointments';
import { sql, type View } from '@remise/service';

export const TEMPLATE_VIEW: View<Pick<Appointment, 'actionName' | 'actionKind'>> = {
  table: 'appointment_template',
  join: sql`LEFT JOIN action ON action.id = t.action_id`,
  select: { actionName: sql`action.name`, actionKind: sql`action.kind` },
};

export const APPOINTMENT_VIEW: View<
  Pick<Appointment, 'actionName' | 'actionKind' | 'vehicleName' | 'workNumber'>
> = {
  table: 'appointment',
  join: sql`${TEMPLATE_VIEW.join}
    LEFT JOIN vehicle ON vehicle.id = t.vehicle_id
    LEFT JOIN work ON work.id = t.work_id`,
  select: { ...TEMPLATE_VIEW.select, vehicleName: sql`vehicle.name`, workNumber: sql`work.number` },
};
