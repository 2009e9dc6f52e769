import { Controller } from '@nestjs/common';
import { type ById, type InputOf, type ListQuery, type Page } from '@remise/contracts';
import { maintenanceEvents, type MaintenanceEvent } from '@remise/contracts/maintenance/rules';
import { Context, Handles, Store, sql, type Transaction } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { LogEntryEntity } from '../../fleet/logbook/log-entry.entity';
import { byName, pickersOf } from '../../fleet/workshop/pickers';
import { Workshop } from '../../fleet/workshop/workshop';
import { causeOf, targetsOf } from '../plans/event-targets';
import { namedRules, ruleOptions } from '../rules/coverage';
import { RuleEntity } from '../rules/rule.entity';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { viewed, type View } from '../../fleet/workshop/view';
import { EventDemandEntity } from './event-demand.entity';
import { MaintenanceEventEntity } from './maintenance-event.entity';

const EVENT_VIEW: View<Pick<MaintenanceEvent, 'rules'>> = {
  table: 'maintenance_event',
  join: sql``,
  select: { rules: ruleOptions(sql`t.rule_ids`) },
};

@Controller()
export class EventsController {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
  ) {}

  @Handles(maintenanceEvents.list)
  list(ctx: Context, query: ListQuery): Promise<Page<MaintenanceEvent>> {
    return this.store
      .read(ctx)
      .list(MaintenanceEventEntity, query, { ...EVENT_VIEW, search: ['name', 'description'] });
  }

  @Handles(maintenanceEvents.create)
  create(ctx: Context, input: InputOf<typeof maintenanceEvents.create>): Promise<MaintenanceEvent> {
    return this.save(ctx, (tx) => tx.insert(MaintenanceEventEntity, input));
  }

  @Handles(maintenanceEvents.update)
  update(ctx: Context, input: InputOf<typeof maintenanceEvents.update>): Promise<MaintenanceEvent> {
    return this.save(ctx, (tx) => tx.update(MaintenanceEventEntity, input, input));
  }

  @Handles(maintenanceEvents.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<MaintenanceEvent> {
    return this.save(ctx, (tx) => tx.deactivate(MaintenanceEventEntity, id));
  }

  @Handles(maintenanceEvents.restore)
  restore(ctx: Context, { id }: ById): Promise<MaintenanceEvent> {
    return this.save(ctx, (tx) => tx.restore(MaintenanceEventEntity, id));
  }

  @Handles(maintenanceEvents.report)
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

  private save(
    ctx: Context,
    step: (tx: Transaction) => Promise<MaintenanceEventEntity>,
  ): Promise<MaintenanceEvent> {
    return this.store.write(ctx, async (tx) => {
      const event = await step(tx);
      await namedRules(tx, event.ruleIds, 'ruleIds');
      return viewed(tx, EVENT_VIEW, event);
    });
  }
}

export const EVENT_PICKERS = pickersOf('events', byName(MaintenanceEventEntity));
