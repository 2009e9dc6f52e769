import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type InputOf } from '@remise/contracts';
import { appointmentProblems } from '@remise/contracts/maintenance/appointment-problems';
import { agenda, type Execution } from '@remise/contracts/maintenance/appointments';
import { Context, Store } from '@remise/service';
import { ActionEntity } from '../actions/action.entity';
import { rightsFor } from '../actions/actions.rules';
import { AppointmentEntity, ExecutionEntity } from './appointment.entities';
import { Executor } from './executor';
import { recordExecution, voidTick } from './record-execution';

/** Ticks an appointment off, takes that back, and retries a failed action. */
@Injectable()
export class ExecutionsService {
  constructor(
    private readonly store: Store,
    private readonly executor: Executor,
  ) {}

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

  voidTick(ctx: Context, input: InputOf<typeof agenda.voidTick>): Promise<Execution> {
    return this.store.write(ctx, (tx) => voidTick(tx, input));
  }

  /** It runs as the author again, but only for someone who could do the same by hand. */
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
