import { Injectable } from '@nestjs/common';
import { defineTexts, startOfDay, type InputOf } from '@remise/contracts';
import { workProblems } from '@remise/contracts/maintenance/work-problems';
import { works, type Phase, type Work } from '@remise/contracts/maintenance/works';
import { Context, type Transaction } from '@remise/service';
import { ComponentEntity } from '../../fleet/components/component.entity';
import { containmentsOf, vehicleAt } from '../../fleet/components/tree';
import { pastDay } from '../../fleet/days/days.rules';
import { isDue } from '../plans/due.rules';
import { readPlan } from '../plans/plan.view';
import { voidPartsOf } from '../stock/used-parts';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { openWorks, type NewWork } from './open-works';
import { recordStep } from './steps';
import { loadWork, requireRightToUnblock, withCorrection } from './work-access';
import { WorkEntity } from './work.entity';
import { checkPhase } from './works.rules';
import { WorksService } from './works.service';

const TEXTS = defineTexts({
  deactivated: { de: 'Arbeit deaktiviert', en: 'Work deactivated', fr: 'Travail désactivé' },
});

/** The vehicle that a component is in. A named one must hold it now, or have held it on the day. */
async function vehicleOf(
  tx: Transaction,
  componentId: string,
  named?: string | null,
  day = tx.ctx.today,
): Promise<string | null> {
  const { name, vehicleId } = await tx.reference(ComponentEntity, componentId, 'componentId');
  if (named && named !== vehicleId) {
    const moment = startOfDay(day, tx.ctx.club.timeZone);
    const then = vehicleAt(await containmentsOf(tx, [componentId]), componentId, moment);
    if (day === tx.ctx.today || named !== then)
      throw workProblems.componentElsewhere({ name }).at('componentId');
  }
  return vehicleId;
}

async function open(tx: Transaction, work: NewWork): Promise<WorkEntity> {
  if (work.vehicleId) await tx.reference(VehicleEntity, work.vehicleId, 'vehicleId');
  const day = pastDay(work.openedOn, tx.ctx.today, 'openedOn');
  const carrier = work.componentId && (await vehicleOf(tx, work.componentId, work.vehicleId, day));
  const values = {
    vehicleId: carrier ?? work.vehicleId,
    reportedVehicleId: work.vehicleId ?? carrier,
  };
  return (await openWorks(tx, [{ ...work, ...values }]))[0] as WorkEntity;
}

/** Reports defects and adds jobs, and changes or deactivates them while they wait. */
@Injectable()
export class WorkEditsService {
  constructor(private readonly works: WorksService) {}

  reportDefect(ctx: Context, input: InputOf<typeof works.reportDefect>): Promise<Work> {
    return this.works.write(ctx, (tx) => open(tx, { ...input, kind: 'defect' }));
  }

  createPlanned(ctx: Context, input: InputOf<typeof works.createPlanned>): Promise<Work> {
    return this.works.writePlanning(ctx, input, async (tx, checkPlanning) => {
      await checkPlanning();
      return open(tx, { ...input, kind: 'job', phase: 'planned' });
    });
  }

  update(ctx: Context, phase: Phase, input: InputOf<typeof works.updatePlanned>): Promise<Work> {
    return this.works.writePlanning(ctx, input, async (tx, checkPlanning) => {
      const before = await loadWork(tx, input);
      checkPhase(before, phase);
      await checkPlanning(before);
      const { componentId = before.componentId, blocking = before.blocking } = input;
      const isMoved = componentId !== before.componentId;
      if (isMoved && before.ruleId) throw workProblems.componentOfRule().at('componentId');
      const vehicleId =
        isMoved && componentId ? await vehicleOf(tx, componentId, before.vehicleId) : undefined;
      const isToggled = blocking !== before.blocking;
      if (isToggled && !blocking) requireRightToUnblock(ctx);
      if (isToggled) await recordStep(tx, [before], blocking ? 'blocked' : 'unblocked');
      const openedOn = pastDay(input.openedOn ?? before.openedOn, ctx.today, 'openedOn');
      const redating = { field: 'openedOn', before: before.openedOn, after: openedOn } as const;
      return tx.update(WorkEntity, input, {
        ...input,
        vehicleId: vehicleId ?? undefined,
        reportedVehicleId: before.reportedVehicleId ?? vehicleId,
        ...(isToggled && { blockedByEvent: false }),
        ...(openedOn !== before.openedOn && {
          corrections: withCorrection(ctx, before, [redating]),
        }),
      });
    });
  }

  setActive(ctx: Context, phase: Phase, id: string, step: 'deactivate' | 'restore'): Promise<Work> {
    return this.works.write(ctx, async (tx) => {
      const work = await tx[step](WorkEntity, id);
      checkPhase(work, phase);
      if (work.blocking && !work.active) requireRightToUnblock(ctx);
      const plan = work.planId && !work.active && (await readPlan(tx, work.planId));
      if (plan && plan.active && isDue(plan.state)) throw workProblems.stillDue();
      await voidPartsOf(tx, id, work.active ? null : TEXTS.deactivated[ctx.club.language]);
      return work;
    });
  }
}
