import { Controller } from '@nestjs/common';
import { formatDay, type InputOf, type Page } from '@remise/contracts';
import {
  releaseStepRecorded,
  releases,
  type Release,
  type ReleaseStep,
} from '@remise/contracts/maintenance/releases';
import { Context, Handles, Store, sql, type Feature, type Transaction } from '@remise/service';
import { hindrancesOf } from '../availability/availability.rules';
import { factsOf } from '../availability/vehicle-facts';
import { treeOf } from '../components/tree';
import { endOfDay, pastDay } from '../days/days.rules';
import { log } from '../logbook/log-entry.entity';
import { UsageBook } from '../usage/usage-book';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { WorkEntity } from '../works/work.entity';
import { inWorkshop } from '../workshop/lock';
import { ReleaseEntity, type Basis, type WorkLine } from './release.entity';
import { releaseProblems as problems, stateAfter } from './releases.rules';

type StepInput = InputOf<typeof releases.release>;

/** Nobody signs for a vehicle with a blocking work or overdue maintenance. */
async function checkFit(tx: Transaction, vehicle: VehicleEntity, day: string): Promise<void> {
  const question = { from: day, to: day, can: tx.ctx.can.bind(tx.ctx) };
  const hindrance = (await factsOf(tx, [vehicle], day))
    .flatMap((facts) => hindrancesOf(facts, question))
    .find(({ cause, blocking }) => blocking && (cause === 'defect' || cause === 'overdue'));
  if (hindrance) throw problems.hindered({ reason: hindrance.text });
}

async function basisOf(tx: Transaction, vehicle: VehicleEntity, day: string): Promise<Basis> {
  const works = await tx.find(
    WorkEntity,
    sql`t.vehicle_id = ${vehicle.id} AND t.active AND NOT t.withdrawn
      AND (t.done_on IS NULL OR t.done_on BETWEEN ${vehicle.outOfServiceSince} AND ${day})`,
    'number',
  );
  const lines = works.map(({ number, title, doneOn, result, closedByName }): WorkLine => ({
    number,
    title,
    doneOn,
    result,
    closedByName,
  }));
  const book = await UsageBook.open(tx, { vehicleIds: [vehicle.id] });
  const tree = await treeOf(tx, vehicle.id, day);
  // Names such as "Achslager 1" repeat within a vehicle, so each goes with what holds it.
  const critical = tree.flatMap(({ name, depth, safetyCritical, serialNumber = '' }, index) => {
    if (!safetyCritical) return [];
    const holder = tree.findLast((node, at) => at < index && node.depth < depth);
    return { name: holder ? `${holder.name} › ${name}` : name, serialNumber };
  });
  return {
    vehicleName: vehicle.name,
    evn: vehicle.evn,
    ...book.totalOf(vehicle.id, Date.parse(endOfDay(day, tx.ctx.club.timeZone))),
    worksDone: lines.filter(({ doneOn }) => doneOn !== null),
    worksOpen: lines.filter(({ doneOn }) => doneOn === null),
    criticalComponents: critical,
  };
}

@Controller()
class ReleasesController {
  constructor(private readonly store: Store) {}

  @Handles(releases.list)
  async list(ctx: Context, query: InputOf<typeof releases.list>): Promise<Page<Release>> {
    const reader = this.store.read(ctx);
    const { id: vehicleId } = await reader.get(VehicleEntity, query.vehicleId);
    return reader.list(ReleaseEntity, query, {
      search: ['remark', 'restrictions', 'signerName'],
      where: { vehicleId },
    });
  }

  @Handles(releases.takeOut)
  takeOut(ctx: Context, input: InputOf<typeof releases.takeOut>): Promise<Release> {
    return this.sign(ctx, 'taken-out', input);
  }

  @Handles(releases.release)
  release(ctx: Context, input: StepInput): Promise<Release> {
    return this.sign(ctx, 'released', input);
  }

  @Handles(releases.returnToOperation)
  returnToOperation(ctx: Context, input: StepInput): Promise<Release> {
    return this.sign(ctx, 'returned', input);
  }

  private sign(ctx: Context, step: ReleaseStep, input: StepInput): Promise<Release> {
    return inWorkshop(this.store, ctx, async (tx) => {
      const vehicle = await tx.load(VehicleEntity, { id: input.vehicleId });
      const serviceState = stateAfter(step, vehicle);
      const day = pastDay(input.day, ctx.today);
      const last = (await tx.find(ReleaseEntity, { vehicleId: vehicle.id })).at(-1);
      if (last && day < last.day)
        throw problems.beforeLastStep({ day: formatDay(last.day) }).at('day');
      if (step !== 'taken-out') await checkFit(tx, vehicle, day);

      // Restrictions carry on from step to step until someone states others, or none.
      const restrictions = input.restrictions ?? last?.restrictions ?? '';
      const basis = await basisOf(tx, vehicle, day);
      const release = await tx.insert(ReleaseEntity, {
        ...input,
        step,
        day,
        restrictions,
        basis,
        signerName: ctx.actor.name,
      });
      await tx.update(VehicleEntity, vehicle, {
        serviceState,
        outOfServiceSince: step === 'returned' ? null : (vehicle.outOfServiceSince ?? day),
        restrictions: step === 'returned' ? restrictions : undefined,
      });
      await log(tx, {
        kind: step,
        day,
        vehicleId: vehicle.id,
        subject: step === 'returned' ? restrictions : '',
      });
      tx.emit(releaseStepRecorded, {
        ...release,
        releaseId: release.id,
        vehicleName: vehicle.name,
        serviceState,
      });
      return release;
    });
  }
}

export const releasesFeature: Feature = {
  entities: [ReleaseEntity],
  controllers: [ReleasesController],
};
