import { Controller } from '@nestjs/common';
import { recordProblems, type ById, type Done, type InputOf, type Page } from '@remise/contracts';
import { appointmentProblems } from '@remise/contracts/maintenance/appointment-problems';
import { agenda, type Execution } from '@remise/contracts/maintenance/appointments';
import { Context, EveryClub, Handles, Store, ifGiven } from '@remise/service';
import { ActionEntity } from '../actions/action.entity';
import { rightsFor } from '../actions/actions.rules';
import { voidedFilter } from '../../fleet/corrections/corrections';
import { AppointmentEntity, ExecutionEntity } from './appointment.entities';
import { Executor } from './executor';
import { recordExecution, voidTick } from './record-execution';

const CHECK_EVERY_MS = 60_000;

@Controller()
export class ExecutionsController {
  constructor(
    private readonly store: Store,
    private readonly executor: Executor,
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
  tick(ctx: Context, { result = '', ...target }: InputOf<typeof agenda.tick>): Promise<Execution> {
    return this.store.write(ctx, async (tx) => {
      const appointment = await tx.load(AppointmentEntity, target);
      if (appointment.actionId) throw recordProblems.notFound();
      return recordExecution(tx, appointment, ctx.today, {
        outcome: 'done',
        result: { de: result, en: result, fr: result },
        link: '',
        actorId: ctx.accountId,
        actorName: ctx.actor.name,
      });
    });
  }

  @Handles(agenda.voidTick)
  voidTick(ctx: Context, input: InputOf<typeof agenda.voidTick>): Promise<Execution> {
    return this.store.write(ctx, (tx) => voidTick(tx, input));
  }

  @Handles(agenda.runDue)
  async runDue(ctx: Context): Promise<Done> {
    await this.executor.runDue(ctx);
    return {};
  }

  /** It runs as the author again, but only for someone who could do the same by hand. */
  @Handles(agenda.retry)
  async retry(ctx: Context, { id }: ById): Promise<Execution> {
    const reader = this.store.read(ctx);
    const failed = await reader.get(ExecutionEntity, id);
    const appointment = await reader.get(AppointmentEntity, failed.appointmentId);
    if (failed.outcome !== 'failed' || !appointment.actionId) throw appointmentProblems.notFailed();
    if (!appointment.active) throw recordProblems.inactive();
    for (const right of rightsFor(await reader.get(ActionEntity, appointment.actionId)))
      ctx.require(right);
    return this.executor.retry(ctx, appointment, failed);
  }
}
