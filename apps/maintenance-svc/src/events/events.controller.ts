import { Controller } from '@nestjs/common';
import { formatDay, type ById, type InputOf, type ListQuery, type Page } from '@remise/contracts';
import { maintenanceEvents, type MaintenanceEvent } from '@remise/contracts/maintenance/rules';
import { Context, Handles, Store, sql, type Feature, type Transaction } from '@remise/service';
import { pastDay } from '../days/days.rules';
import { log } from '../logbook/log-entry.entity';
import { plansWithin, workOfRule } from '../plans/rule-works';
import { namedRules, ruleOptions } from '../rules/coverage';
import { RuleEntity } from '../rules/rule.entity';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { openWorks, type NewWork } from '../works/open-works';
import { recordStep } from '../works/steps';
import { WorkEntity } from '../works/work.entity';
import { inWorkshop } from '../workshop/lock';
import { viewed, type View } from '../workshop/view';
import { MaintenanceEventEntity } from './maintenance-event.entity';

const EVENT_VIEW: View<Pick<MaintenanceEvent, 'rules'>> = {
  table: 'maintenance_event',
  join: sql``,
  select: { rules: ruleOptions(sql`t.rule_ids`) },
};

/** A rule's work for each of its plans in the vehicle, or for the vehicle if it has no such plan. */
async function worksFor(tx: Transaction, ruleIds: string[], vehicleId: string): Promise<NewWork[]> {
  const plans = await plansWithin(tx, ruleIds, { vehicleId, componentId: null });
  return (await tx.find(RuleEntity, { id: ruleIds, active: true })).flatMap((rule) => {
    const own = plans.filter(({ ruleId }) => ruleId === rule.id);
    return (own.length > 0 ? own : [undefined]).map((plan) => workOfRule(rule, vehicleId, plan));
  });
}

/** Where the same work is already waiting, the event joins it. */
async function openOrJoin(
  tx: Transaction,
  work: NewWork,
  blocking: boolean,
  cause: string,
): Promise<string> {
  const same = work.planId
    ? { planId: work.planId }
    : { ruleId: work.ruleId, vehicleId: work.vehicleId };
  const waiting = await tx.findOne(WorkEntity, {
    ...same,
    phase: ['open', 'planned'],
    active: true,
  });
  const values = {
    blocking: blocking || waiting?.blocking,
    description: [cause, (waiting ?? work).description].filter(Boolean).join('\n\n').slice(0, 4000),
  };
  if (!waiting)
    return ((await openWorks(tx, [{ ...work, ...values, byEvent: true }]))[0] as WorkEntity).id;
  if (blocking && !waiting.blocking) await recordStep(tx, [waiting], 'blocked', { remark: cause });
  return (await tx.update(WorkEntity, waiting, values)).id;
}

@Controller()
class EventsController {
  constructor(private readonly store: Store) {}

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
    return inWorkshop(this.store, ctx, async (tx) => {
      const { id: vehicleId } = await tx.load(VehicleEntity, { id: input.vehicleId });
      const event = await tx.reference(MaintenanceEventEntity, input.eventId, 'eventId');
      const day = pastDay(input.day, ctx.today);
      await log(tx, { kind: 'event', vehicleId, day, subject: event.name, remark: input.remark });
      const cause = [`${event.name}, ${formatDay(day)}`, input.remark].filter(Boolean).join(': ');
      const workIds: string[] = [];
      for (const work of await worksFor(tx, event.ruleIds, vehicleId))
        workIds.push(await openOrJoin(tx, work, event.blocking, cause));
      return { workIds };
    });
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

export const eventsFeature: Feature = {
  entities: [MaintenanceEventEntity],
  controllers: [EventsController],
};
