import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { formatDay, type InputOf } from '@remise/contracts';
import type { closing, Closing } from '@remise/contracts/operations/closing';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { usageRecorded } from '@remise/contracts/operations/usage';
import { askAhead, Store, type Context, type Transaction } from '@remise/service';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { ConsistEntryEntity } from '../../planning/consist/consist-entry.entity';
import { snapshotOf } from '../../planning/consist/consist.rules';
import { vehiclesOf, type Plan } from '../../planning/itinerary/plan';
import { Plans } from '../../planning/itinerary/plans.service';
import { changeableRun } from '../../planning/runs/run-parts';
import { RunEntity } from '../../planning/runs/run.entity';
import { transition } from '../../planning/runs/runs.rules';
import { periodOf } from '../../planning/schedule/schedule.rules';
import type { Figures, Typed } from './closing.rules';
import { Closings } from './closings.service';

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

/** Saves, closes and reopens. None of it needs maintenance-svc: usage waits in the event stream. */
@Injectable()
export class ClosingCommands {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly closings: Closings,
  ) {}

  async save(
    ctx: Context,
    { id, version, ...typed }: InputOf<typeof closing.save>,
  ): Promise<Closing> {
    await this.askAbout(ctx, id);
    return this.store.write(ctx, async (tx) => {
      const plan = await this.plans.one(tx, await changeableRun(tx, { id, version }));
      const figures = await this.closings.enter(tx, plan, typed);
      return this.closings.view(tx, await tx.update(RunEntity, plan.run, {}), figures);
    });
  }

  async close(
    ctx: Context,
    { id, version, ...typed }: InputOf<typeof closing.close>,
  ): Promise<Closing> {
    await this.askAbout(ctx, id);
    return this.store.write(ctx, async (tx) =>
      this.closeIn(tx, await tx.load(RunEntity, { id, version }), typed),
    );
  }

  /** For a run that is locked, and that `askAbout` has asked about. */
  async closeIn(tx: Transaction, before: RunEntity, typed: Typed): Promise<Closing> {
    const values = transition(before, 'close', tx.ctx.actor.name, new Date());
    if (before.day > tx.ctx.today) throw runProblems.notYetRun({ day: formatDay(before.day) });
    const plan = await this.plans.one(tx, before);
    const figures = await this.closings.enter(tx, plan, typed);
    await freezeVehicles(tx, plan);
    const run = await tx.update(RunEntity, before, { ...values, closedRules: await rulesOf(tx) });
    reportUsage(tx, run, figures, figures.vehicles);
    return this.closings.view(tx, run, figures);
  }

  /** Asks the other services what a closing needs of them, as for a run that is open. */
  askAbout(ctx: Context, id: string): Promise<void> {
    const reader = this.store.read(ctx);
    return askAhead(ctx, async () => {
      const run: RunEntity = { ...(await reader.get(RunEntity, id)), status: 'confirmed' };
      const figures = await this.closings.figuresOf(reader, await this.plans.one(reader, run));
      await this.closings.view(reader, run, figures);
    });
  }

  async reopen(ctx: Context, input: InputOf<typeof closing.reopen>): Promise<Closing> {
    await this.askAbout(ctx, input.id);
    return this.store.write(ctx, async (tx) => {
      const before = await tx.load(RunEntity, input);
      const values = transition(before, 'reopen', ctx.actor.name, new Date());
      const run = await tx.update(RunEntity, input, { ...values, closedRules: null });
      const figures = await this.closings.figuresOf(tx, await this.plans.one(tx, run));
      reportUsage(tx, run, figures, []);
      return this.closings.view(tx, run, figures);
    });
  }
}
