import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { statuses, type WorkStatus } from '@remise/contracts/maintenance/statuses';
import { PHASES } from '@remise/contracts/maintenance/works';
import { Context, Handles, Store, ifGiven, sql } from '@remise/service';
import { pickersOf } from '../../fleet/workshop/pickers';
import { WorkStatusEntity } from './work-status.entity';

@Controller()
export class StatusesController {
  constructor(private readonly store: Store) {}

  @Handles(statuses.list)
  list(ctx: Context, query: ListQuery): Promise<Page<WorkStatus>> {
    return this.store.read(ctx).list(WorkStatusEntity, query, {
      search: ['name'],
      sorts: { phase: [sql`array_position(${PHASES}::text[], t.phase)`, 'name'] },
    });
  }

  @Handles(statuses.create)
  create(ctx: Context, input: InputOf<typeof statuses.create>): Promise<WorkStatus> {
    return this.store.write(ctx, (tx) => tx.insert(WorkStatusEntity, input));
  }

  @Handles(statuses.rename)
  rename(ctx: Context, input: InputOf<typeof statuses.rename>): Promise<WorkStatus> {
    return this.store.write(ctx, (tx) => tx.update(WorkStatusEntity, input, input));
  }

  @Handles(statuses.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<WorkStatus> {
    return this.store.write(ctx, (tx) => tx.deactivate(WorkStatusEntity, id));
  }

  @Handles(statuses.restore)
  restore(ctx: Context, { id }: ById): Promise<WorkStatus> {
    return this.store.write(ctx, (tx) => tx.restore(WorkStatusEntity, id));
  }
}

export const STATUS_PICKERS = pickersOf('statuses', (reader, query) =>
  reader.list(WorkStatusEntity, query, {
    search: ['name'],
    where: ifGiven({ phase: query.phase }),
  }),
);
