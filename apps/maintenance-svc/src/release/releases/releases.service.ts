import { Injectable } from '@nestjs/common';
import { formatDay, type InputOf } from '@remise/contracts';
import { LOG_KIND_NAMES } from '@remise/contracts/maintenance/logbook';
import { releaseProblems as problems } from '@remise/contracts/maintenance/release-problems';
import {
  releaseStepRecorded,
  type ReleaseStep,
  type releases,
} from '@remise/contracts/maintenance/releases';
import { type Context, type Transaction } from '@remise/service';
import {
  asCorrected,
  asVoided,
  loadEntry,
  type Wording,
} from '../../fleet/corrections/corrections';
import { pastDay } from '../../fleet/days/days.rules';
import { entriesOf, redateEntries, voidEntries } from '../../fleet/logbook/follow-source';
import { log } from '../../fleet/logbook/log';
import { rowOfVehicle } from '../../fleet/vehicles/of-vehicle';
import { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { Workshop } from '../../fleet/workshop/workshop';
import { checkedBasis } from './basis';
import { ReleaseEntity } from './release.entity';
import { firstUnfounded, serviceAfter, stateAfter } from './releases.rules';

const stepsOf = (tx: Transaction, vehicleId: string): Promise<ReleaseEntity[]> =>
  tx.find(ReleaseEntity, { vehicleId, voided: false });

const wordingOf = ({ day, remark, restrictions }: ReleaseEntity): Wording => ({
  day: formatDay(day),
  remark,
  restrictions,
});

function checkAfter(previous: ReleaseEntity | undefined, day: string): void {
  if (previous && day < previous.day)
    throw problems.beforeLastStep({ day: formatDay(previous.day) }).at('day');
}

/** Sets the vehicle's state from all its steps, and tells of the one that is new or has changed. */
async function announce(
  tx: Transaction,
  release: ReleaseEntity,
  correction?: { kind: 'corrected' | 'voided'; reason: string },
): Promise<ReleaseEntity> {
  const service = serviceAfter(await stepsOf(tx, release.vehicleId));
  const { name: vehicleName } = await tx.update(VehicleEntity, { id: release.vehicleId }, service);
  const { serviceState } = service;
  tx.emit(releaseStepRecorded, {
    ...release,
    releaseId: release.id,
    vehicleName,
    serviceState,
    correction,
  });
  return release;
}

@Injectable()
export class ReleasesService {
  constructor(private readonly workshop: Workshop) {}

  sign(
    ctx: Context,
    step: ReleaseStep,
    input: InputOf<typeof releases.release>,
  ): Promise<ReleaseEntity> {
    return this.workshop.write(ctx, async (tx) => {
      const vehicle = await tx.load(VehicleEntity, { id: input.vehicleId });
      stateAfter(step, vehicle);
      const day = pastDay(input.day, ctx.today);
      const last = (await stepsOf(tx, vehicle.id)).at(-1);
      checkAfter(last, day);
      // Restrictions carry on from step to step until someone states others, or none.
      const restrictions = input.restrictions ?? last?.restrictions ?? '';
      const release = await tx.insert(ReleaseEntity, {
        ...input,
        step,
        day,
        restrictions,
        basis: await checkedBasis(tx, vehicle, { ...vehicle, step, day }),
        signerName: ctx.actor.name,
      });
      await log(tx, {
        kind: step,
        day,
        sourceId: release.id,
        vehicleId: vehicle.id,
        subject: step === 'returned' ? restrictions : '',
      });
      return announce(tx, release);
    });
  }

  /** Another day is checked like a new step, and gives the notice that day's basis. */
  correct(ctx: Context, input: InputOf<typeof releases.correct>): Promise<ReleaseEntity> {
    return this.workshop.write(ctx, async (tx) => {
      await rowOfVehicle(tx, ReleaseEntity, input);
      const before = await loadEntry(tx, ReleaseEntity, input);
      const after = { ...before, ...input };
      const { reason } = input;
      const marks = asCorrected(ctx, before, [wordingOf(before), wordingOf(after)], reason);
      if (!marks.corrections) return before;
      if (after.day !== before.day) {
        const day = pastDay(after.day, ctx.today);
        const steps = await stepsOf(tx, before.vehicleId);
        const index = steps.findIndex(({ id }) => id === before.id);
        const next = steps[index + 1];
        checkAfter(steps[index - 1], day);
        if (next && day > next.day)
          throw problems.afterNextStep({ day: formatDay(next.day) }).at('day');
        const signing = { ...serviceAfter(steps.slice(0, index)), step: before.step, day };
        after.basis = await checkedBasis(
          tx,
          await tx.get(VehicleEntity, before.vehicleId),
          signing,
        );
        await redateEntries(tx, await entriesOf(tx, before.id), day, reason);
      }
      const corrected = await tx.update(ReleaseEntity, before, { ...after, ...marks });
      return announce(tx, corrected, { kind: 'corrected', reason });
    });
  }

  void(ctx: Context, input: InputOf<typeof releases.void>): Promise<ReleaseEntity> {
    return this.workshop.write(ctx, async (tx) => {
      await rowOfVehicle(tx, ReleaseEntity, input);
      const before = await loadEntry(tx, ReleaseEntity, input);
      const { reason } = input;
      const voided = await tx.update(ReleaseEntity, before, asVoided(ctx, before, reason));
      const next = firstUnfounded(await stepsOf(tx, before.vehicleId));
      if (next)
        throw problems.builtUpon({ step: LOG_KIND_NAMES[next.step], day: formatDay(next.day) });
      await voidEntries(tx, await entriesOf(tx, before.id), reason);
      return announce(tx, voided, { kind: 'voided', reason });
    });
  }
}
