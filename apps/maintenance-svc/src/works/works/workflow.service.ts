import { Injectable } from '@nestjs/common';
import { recordProblems, type InputOf } from '@remise/contracts';
import { correctionProblems } from '@remise/contracts/maintenance/corrections';
import { workflow, type Phase, type Work } from '@remise/contracts/maintenance/works';
import { Context, type Transaction } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { completeWork } from '../plans/advance';
import { WorkStatusEntity } from '../statuses/work-status.entity';
import { recordStep } from './steps';
import { reopenWork } from './take-back';
import { loadWork } from './work-access';
import { WorkEntity } from './work.entity';
import { phaseAfter } from './works.rules';
import { WorksService } from './works.service';

async function statusOf(
  tx: Transaction,
  phase: Phase,
  id?: string | null,
): Promise<WorkStatusEntity | undefined> {
  if (!id) return undefined;
  const status = await tx.findOne(WorkStatusEntity, { id, phase, active: true });
  if (!status) throw recordProblems.unknownReference().at('statusId');
  return status;
}

/** Takes a work from one phase or status to the next. */
@Injectable()
export class WorkflowService {
  constructor(private readonly works: WorksService) {}

  plan(ctx: Context, input: InputOf<typeof workflow.plan>): Promise<Work> {
    return this.works.writePlanning(ctx, input, async (tx, checkPlanning) => {
      const work = await loadWork(tx, input);
      const phase = phaseAfter('plan', work);
      await checkPlanning(work);
      await recordStep(tx, [work], 'plan', { remark: input.remark });
      return tx.update(WorkEntity, work, { ...input, phase, statusId: null });
    });
  }

  setStatus(ctx: Context, input: InputOf<typeof workflow.setStatus>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadWork(tx, input);
      const status = await statusOf(tx, work.phase, input.statusId);
      if (input.remark || input.statusId !== work.statusId)
        await recordStep(tx, [work], 'status', { remark: input.remark, statusName: status?.name });
      return tx.update(WorkEntity, work, { statusId: input.statusId });
    });
  }

  close(ctx: Context, input: InputOf<typeof workflow.close>): Promise<Work> {
    return this.works.write(ctx, async (tx) =>
      completeWork(tx, await loadWork(tx, input), {
        doneOn: pastDay(input.doneOn, ctx.today, 'doneOn'),
        status: await statusOf(tx, 'closed', input.statusId),
        result: input.result,
        remark: input.remark,
      }),
    );
  }

  reopen(ctx: Context, input: InputOf<typeof workflow.reopen>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadWork(tx, input);
      ctx.require(`works.${work.phase}:edit`);
      const values = { phase: phaseAfter('reopen', work), statusId: null };
      if (work.voided) throw correctionProblems.voided();
      if (work.phase === 'closed') return reopenWork(tx, work, input.remark);
      await recordStep(tx, [work], 'reopen', { remark: input.remark });
      return tx.update(WorkEntity, work, values);
    });
  }
}
