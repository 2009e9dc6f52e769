import { Controller } from '@nestjs/common';
import { type ById, type InputOf, type ListQuery, type Page } from '@remise/contracts';
import { maintenanceEvents, type MaintenanceEvent } from '@remise/contracts/maintenance/rules';
import { Context, Handles, Store, sql, viewed, type Transaction, type View } from '@remise/service';
import { byName, pickersOf } from '../../fleet/workshop/pickers';
import { namedRules, ruleOptions } from '../rules/coverage';
import { EventsService } from './events.service';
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
    private readonly events: EventsService,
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
    return this.events.report(ctx, input);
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
