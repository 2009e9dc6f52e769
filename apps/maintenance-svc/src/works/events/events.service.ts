import { Injectable } from '@nestjs/common';
import { type InputOf } from '@remise/contracts';
import { maintenanceEvents } from '@remise/contracts/maintenance/rules';
import { Context } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { LogEntryEntity } from '../../fleet/logbook/log-entry.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { Workshop } from '../../fleet/workshop/workshop';
import { causeOf, targetsOf } from '../plans/event-targets';
import { RuleEntity } from '../rules/rule.entity';
import { EventDemandEntity } from './event-demand.entity';
import { MaintenanceEventEntity } from './maintenance-event.entity';

/** Records an event, such as a derailment, and calls for its rules to be carried out. */
@Injectable()
export class EventsService {
  constructor(private readonly workshop: Workshop) {}

  report(
    ctx: Context,
    input: InputOf<typeof maintenanceEvents.report>,
  ): Promise<{ workIds: string[] }> {
    return this.workshop.write(
      ctx,
      async (tx) => {
        const { id: vehicleId } = await tx.load(VehicleEntity, { id: input.vehicleId });
        const event = await tx.reference(MaintenanceEventEntity, input.eventId, 'eventId');
        const day = pastDay(input.day, ctx.today);
        const entry = await tx.insert(LogEntryEntity, {
          kind: 'event',
          vehicleId,
          day,
          subject: event.name,
          remark: input.remark,
          actorName: ctx.actor.name,
        });
        const rules = await tx.find(RuleEntity, { id: event.ruleIds, active: true });
        const targets = await targetsOf(
          tx,
          rules.map(({ id }) => id),
          vehicleId,
          day,
        );
        const report = {
          sourceId: entry.id,
          vehicleId,
          day,
          at: new Date().toISOString(),
          blocking: event.blocking,
          description: causeOf(entry),
        };
        await tx.insertMany(
          EventDemandEntity,
          targets.map((target) => ({ ...report, ...target })),
        );
        return entry.id;
      },
      async (tx, sourceId) => {
        const demands = await tx.find(EventDemandEntity, { sourceId });
        return { workIds: demands.flatMap(({ workId }) => workId ?? []) };
      },
    );
  }
}
