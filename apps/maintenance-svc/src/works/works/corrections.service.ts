import { Injectable } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { correctionProblems } from '@remise/contracts/maintenance/corrections';
import type { Work, workflow, works } from '@remise/contracts/maintenance/works';
import type { Context, Target, Transaction } from '@remise/service';
import { pastDay } from '../../fleet/days/days.rules';
import { entriesOf, redateEntries } from '../../fleet/logbook/follow-source';
import { coverAgain } from '../plans/advance';
import { vehicleOfCompletion } from '../plans/work-of-plan';
import { voidPartsOf } from '../stock/used-parts';
import { logChange, takeBack, voidWork } from './take-back';
import { loadWork, withCorrection } from './work-access';
import { WorkEntity } from './work.entity';
import { checkPhase } from './works.rules';
import { WorksService } from './works.service';

type Corrected = Omit<InputOf<typeof works.correct>, 'id' | 'version'>;

const CORRECTED_FIELDS = ['title', 'description', 'openedOn', 'doneOn', 'result'] as const;

async function loadCounted(tx: Transaction, target: Target): Promise<WorkEntity> {
  const work = await loadWork(tx, target);
  if (work.voided) throw correctionProblems.voided();
  return work;
}

const coveredBy = (tx: Transaction, { id }: WorkEntity): Promise<WorkEntity[]> =>
  tx.find(WorkEntity, { coveredById: id, withdrawn: false });

async function correct(tx: Transaction, work: WorkEntity, input: Corrected): Promise<WorkEntity> {
  const changes = CORRECTED_FIELDS.map((field) => ({
    field,
    before: work[field] ?? '',
    after: input[field] ?? work[field] ?? '',
  })).filter(({ before, after }) => before !== after);
  if (changes.length === 0) return work;
  const { doneOn, reason } = input;
  const isRedated = doneOn !== undefined && doneOn !== work.doneOn;
  if (isRedated) {
    const entries = (await entriesOf(tx, work.id)).filter(({ kind }) => kind === 'maintained');
    await redateEntries(tx, entries, doneOn, reason);
  }
  await logChange(tx, 'corrected', work, reason);
  return tx.update(WorkEntity, work, {
    ...input,
    ...(isRedated &&
      work.planId && {
        vehicleId: (await vehicleOfCompletion(tx, work, doneOn)) ?? work.reportedVehicleId,
      }),
    ...(isRedated && doneOn === tx.ctx.today && { doneAt: new Date().toISOString() }),
    corrections: withCorrection(tx.ctx, work, changes, reason),
  });
}

/** Corrects and voids works. The works that an overhaul covered, and all their plans, follow. */
@Injectable()
export class WorkCorrectionsService {
  constructor(private readonly works: WorksService) {}

  correct(ctx: Context, input: InputOf<typeof works.correct>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadCounted(tx, input);
      checkPhase(work, 'closed');
      pastDay(input.openedOn, ctx.today, 'openedOn');
      const doneOn = input.doneOn && pastDay(input.doneOn, ctx.today, 'doneOn');
      const corrected = await correct(tx, work, input);
      if (!doneOn || doneOn === work.doneOn || work.withdrawn || !work.ruleId) return corrected;
      for (const smaller of await coveredBy(tx, work))
        await correct(tx, smaller, { doneOn, reason: input.reason });
      if (!work.coveredById) await coverAgain(tx, corrected);
      return corrected;
    });
  }

  void(ctx: Context, { reason, ...target }: InputOf<typeof workflow.void>): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await loadCounted(tx, target);
      ctx.require(`works.${work.phase}:edit`);
      if (work.ruleId === null) {
        await voidPartsOf(tx, work.id, reason);
        return voidWork(tx, work, reason);
      }
      checkPhase(work, 'closed');
      if (work.withdrawn) throw correctionProblems.voided();
      const completions = [work, ...(await coveredBy(tx, work))];
      for (const completion of completions) await takeBack(tx, completion, reason);
      return work;
    });
  }
}
