import { Controller } from '@nestjs/common';
import { recordProblems, type ById, type InputOf } from '@remise/contracts';
import {
  workflow,
  works,
  type Phase,
  type Work,
  type WorkStep,
} from '@remise/contracts/maintenance/works';
import { Context, Handles, Store, type Transaction } from '@remise/service';
import { ComponentEntity } from '../components/component.entity';
import { pastDay } from '../days/days.rules';
import { log } from '../logbook/log-entry.entity';
import { completeWork, redate } from '../plans/advance';
import { WorkStatusEntity } from '../statuses/work-status.entity';
import { WorkStepEntity, recordStep } from './steps';
import { getWork, loadWork, withCorrection } from './work-access';
import { WorkEntity } from './work.entity';
import { checkPhase, phaseAfter } from './works.rules';
import { WorksService } from './works.service';

const CORRECTED_FIELDS = ['title', 'description', 'doneOn', 'result'] as const;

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

function logChange(
  tx: Transaction,
  kind: 'reopened' | 'corrected',
  work: WorkEntity,
): Promise<void> {
  const { vehicleId, componentId, title: subject } = work;
  return log(
    tx,
    ...((vehicleId ?? componentId)
      ? [{ kind, day: tx.ctx.today, vehicleId, componentId, subject }]
      : []),
  );
}

async function correct(
  tx: Transaction,
  work: WorkEntity,
  input: Omit<InputOf<typeof works.correct>, 'id' | 'version'>,
): Promise<WorkEntity> {
  const changes = CORRECTED_FIELDS.map((field) => ({
    field,
    before: work[field] ?? '',
    after: input[field] ?? work[field] ?? '',
  })).filter(({ before, after }) => before !== after);
  if (changes.length === 0) return work;
  await logChange(tx, 'corrected', work);
  return tx.update(WorkEntity, work, {
    ...input,
    corrections: withCorrection(tx.ctx, work, changes, input.reason),
  });
}

@Controller()
export class WorkflowController {
  constructor(
    private readonly store: Store,
    private readonly works: WorksService,
  ) {}

  @Handles(workflow.plan)
  plan(ctx: Context, input: InputOf<typeof workflow.plan>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadWork(tx, input);
      const phase = phaseAfter('plan', work);
      await this.works.checkPlanning(tx, input, work);
      await recordStep(tx, [work], 'plan', { remark: input.remark });
      return tx.update(WorkEntity, work, { ...input, phase, statusId: null });
    });
  }

  @Handles(workflow.setStatus)
  setStatus(ctx: Context, input: InputOf<typeof workflow.setStatus>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadWork(tx, input);
      const status = await statusOf(tx, work.phase, input.statusId);
      if (input.remark || input.statusId !== work.statusId)
        await recordStep(tx, [work], 'status', { remark: input.remark, statusName: status?.name });
      return tx.update(WorkEntity, work, { statusId: input.statusId });
    });
  }

  @Handles(workflow.close)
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

  @Handles(workflow.reopen)
  reopen(ctx: Context, input: InputOf<typeof workflow.reopen>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadWork(tx, input);
      ctx.require(`works.${work.phase}:edit`);
      const values = { phase: phaseAfter('reopen', work), statusId: null };
      await recordStep(tx, [work], 'reopen', { remark: input.remark });
      if (work.phase !== 'closed') return tx.update(WorkEntity, work, values);

      await logChange(tx, 'reopened', work);
      const changes = (['doneOn', 'result'] as const).map((field) => ({
        field,
        before: work[field] ?? '',
        after: '',
      }));
      const corrections = withCorrection(
        ctx,
        work,
        changes.filter(({ before }) => before !== ''),
        input.remark,
      );
      const { vehicleId } = work.componentId
        ? await tx.get(ComponentEntity, work.componentId)
        : work;
      return tx.update(WorkEntity, work, {
        ...values,
        vehicleId,
        corrections,
        doneOn: null,
        result: '',
        closedByName: '',
        progress: 0,
      });
    });
  }

  @Handles(works.correct)
  correct(ctx: Context, input: InputOf<typeof works.correct>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadWork(tx, input);
      checkPhase(work, 'closed');
      const doneOn = input.doneOn && pastDay(input.doneOn, ctx.today, 'doneOn');
      const corrected = await correct(tx, work, input);
      if (doneOn && work.doneOn && doneOn !== work.doneOn && !work.withdrawn) {
        const covered = await tx.find(WorkEntity, { coveredById: work.id });
        for (const smaller of covered) await correct(tx, smaller, { doneOn, reason: input.reason });
        await redate(tx, [work, ...covered], work.doneOn, doneOn);
      }
      return corrected;
    });
  }

  @Handles(workflow.history)
  async history(ctx: Context, { id }: ById): Promise<WorkStep[]> {
    const reader = this.store.read(ctx);
    return reader.find(WorkStepEntity, { workId: (await getWork(reader, id)).id });
  }
}
