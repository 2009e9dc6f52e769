import { Controller } from '@nestjs/common';
import { type ById, type Done, type InputOf, type Page } from '@remise/contracts';
import { agenda, type Execution } from '@remise/contracts/maintenance/appointments';
import { Context, EveryClub, Handles, Store, ifGiven } from '@remise/service';
import { voidedFilter } from '../../fleet/corrections/corrections';
import { ExecutionEntity } from './appointment.entities';
import { ExecutionsService } from './executions.service';
import { Executor } from './executor';

const CHECK_EVERY_MS = 60_000;

@Controller()
export class ExecutionsController {
  constructor(
    private readonly store: Store,
    private readonly executor: Executor,
    private readonly executions: ExecutionsService,
  ) {}

  @EveryClub(CHECK_EVERY_MS)
  runScheduled(ctx: Context): Promise<unknown> {
    return this.executor.runDue(ctx);
  }

  @Handles(agenda.executed)
  list(ctx: Context, query: InputOf<typeof agenda.executed>): Promise<Page<Execution>> {
    return this.store.read(ctx).list(ExecutionEntity, query, {
      search: ['title', 'actionName', 'actorName'],
      where: ifGiven({ outcome: query.outcome, voided: voidedFilter(query) }),
    });
  }

  @Handles(agenda.tick)
  tick(ctx: Context, input: InputOf<typeof agenda.tick>): Promise<Execution> {
    return this.executions.tick(ctx, input);
  }

  @Handles(agenda.voidTick)
  voidTick(ctx: Context, input: InputOf<typeof agenda.voidTick>): Promise<Execution> {
    return this.executions.voidTick(ctx, input);
  }

  @Handles(agenda.runDue)
  async runDue(ctx: Context): Promise<Done> {
    await this.executor.runDue(ctx);
    return {};
  }

  @Handles(agenda.retry)
  retry(ctx: Context, input: ById): Promise<Execution> {
    return this.executions.retry(ctx, input);
  }
}
