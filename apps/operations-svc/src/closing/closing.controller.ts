import { isDeepStrictEqual } from 'node:util';
import { Controller } from '@nestjs/common';
import { formatDay, type ById, type InputOf } from '@remise/contracts';
import { closing, type Closing } from '@remise/contracts/operations/closing';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { usageRecorded } from '@remise/contracts/operations/usage';
import {
  Context,
  Handles,
  Store,
  type Feature,
  type Reader,
  type Transaction,
} from '@remise/service';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { snapshotOf } from '../consist/consist.rules';
import { Crews } from '../crew/crews.service';
import { rulesOf } from '../operating-rules/operating-rules.entity';
import { sum } from '../plans/lists';
import { vehiclesOf, type Plan } from '../plans/plan';
import { Plans } from '../plans/plans.service';
import { ReservationEntity } from '../reservations/reservation.entity';
import { changeableRun } from '../runs/run-parts';
import { RunEntity } from '../runs/run.entity';
import { transition } from '../runs/runs.rules';
import { periodOf } from '../schedule/schedule.rules';
import { ClosingEntity } from './closing.entity';
import { asPlanned, ensureOnRun, overlaid, type Entered, type Figures } from './closing.rules';

const view = ({ id, version, status }: RunEntity, figures: Figures): Closing => ({
  ...figures,
  id,
  version,
  status,
});

/** The run's version only ever rises, so the workshop can tell the latest word from a late one. */
function reportUsage(
  tx: Transaction,
  run: RunEntity,
  figures: Figures,
  lines: Figures['vehicles'],
): void {
  const real = { day: run.day, startTime: figures.startTime, endTime: figures.endTime };
  tx.emit(usageRecorded, {
    runId: run.id,
    revision: run.version,
    title: run.title,
    day: run.day,
    startedAt: real.startTime ? periodOf(real, [], tx.ctx.club.timeZone).startsAt : run.startsAt,
    vehicles: lines.filter(({ guest }) => !guest),
  });
}

/** From now on the run shows its vehicles as they were on the day. */
async function freezeVehicles(tx: Transaction, plan: Plan): Promise<void> {
  const present = new Map(
    vehiclesOf(plan).map((vehicle) => [vehicle.vehicleId, snapshotOf(vehicle)]),
  );
  for (const entry of await tx.find(ConsistEntryEntity, { runId: plan.run.id })) {
    const snapshot = present.get(entry.vehicleId);
    if (!isDeepStrictEqual(snapshot, entry.snapshot))
      await tx.update(ConsistEntryEntity, entry, { snapshot });
  }
}

/** None of this needs maintenance-svc: usage waits in the event stream until it is back. */
@Controller()
class ClosingController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly crews: Crews,
  ) {}

  @Handles(closing.get)
  async get(ctx: Context, { id }: ById): Promise<Closing> {
    const reader = this.store.read(ctx);
    const plan = await this.plans.one(reader, id);
    return view(plan.run, await this.figuresOf(reader, plan));
  }

  @Handles(closing.save)
  save(ctx: Context, input: InputOf<typeof closing.save>): Promise<Closing> {
    return this.store.write(ctx, async (tx) => {
      const plan = await this.plans.one(tx, await changeableRun(tx, input));
      const figures = await this.enter(tx, plan, input);
      return view(await tx.update(RunEntity, input, {}), figures);
    });
  }

  @Handles(closing.close)
  close(ctx: Context, input: InputOf<typeof closing.close>): Promise<Closing> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.load(RunEntity, input);
      const values = transition(before, 'close', ctx.actor.name, new Date());
      if (before.day > ctx.today) throw runProblems.notYetRun({ day: formatDay(before.day) });
      const plan = await this.plans.one(tx, before);
      const figures = await this.enter(tx, plan, input);
      await freezeVehicles(tx, plan);
      const run = await tx.update(RunEntity, input, { ...values, closedRules: await rulesOf(tx) });
      reportUsage(tx, run, figures, figures.vehicles);
      return view(run, figures);
    });
  }

  @Handles(closing.reopen)
  reopen(ctx: Context, input: InputOf<typeof closing.reopen>): Promise<Closing> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.load(RunEntity, input);
      const values = transition(before, 'reopen', ctx.actor.name, new Date());
      const run = await tx.update(RunEntity, input, { ...values, closedRules: null });
      const figures = await this.figuresOf(tx, await this.plans.one(tx, run));
      reportUsage(tx, run, figures, []);
      return view(run, figures);
    });
  }

  private async figuresOf(reader: Reader, plan: Plan): Promise<Figures> {
    const runId = plan.run.id;
    const saved = await reader.findOne(ClosingEntity, { runId });
    if (saved && plan.run.status === 'closed') return saved;
    const booked = await reader.find(ReservationEntity, { runId, active: true, waiting: false });
    const passengers = sum(booked, ({ seats }) => seats);
    const planned = asPlanned(plan, await this.crews.ofRun(reader, plan.run), passengers);
    return overlaid(planned, saved ?? {});
  }

  private async enter(tx: Transaction, plan: Plan, entered: Entered): Promise<Figures> {
    const { id: runId, day } = plan.run;
    const present = await this.figuresOf(tx, plan);
    ensureOnRun(present, entered);
    const figures = overlaid(present, entered);
    periodOf({ ...figures, day }, [], tx.ctx.club.timeZone);
    const saved = await tx.findOne(ClosingEntity, { runId });
    return saved
      ? tx.update(ClosingEntity, saved, figures)
      : tx.insert(ClosingEntity, { ...figures, runId });
  }
}

export const closingFeature: Feature = {
  entities: [ClosingEntity],
  controllers: [ClosingController],
};
