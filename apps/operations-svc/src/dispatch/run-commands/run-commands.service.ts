import { Injectable } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { runProblems } from '@remise/contracts/operations/run-problems';
import type { runs, CalledOffRun, Run } from '@remise/contracts/operations/runs';
import {
  askAhead,
  type Reader,
  Directory,
  Store,
  type Context,
  type Transaction,
} from '@remise/service';
import { PlaceEntity } from '../../master-data/places/place.entity';
import { ConsistEntryEntity } from '../../planning/consist/consist-entry.entity';
import { StopEntity } from '../../planning/route/stop.entity';
import { RunEntity } from '../../planning/runs/run.entity';
import { transition } from '../../planning/runs/runs.rules';
import { periodOf } from '../../planning/schedule/schedule.rules';
import { Schedule } from '../../planning/schedule/schedule.service';
import { Cancellations } from '../cancellation/cancellations.service';
import { ReadinessService, obstaclesOf } from '../readiness/readiness.service';
import { RunViews } from './run-views.service';

const ADDRESS_FIELDS = ['customerId', 'operatorId'] as const;
type Addresses = Partial<Pick<RunEntity, (typeof ADDRESS_FIELDS)[number]>>;

/** Makes and changes a run, and takes it from one status to the next. */
@Injectable()
export class RunCommands {
  constructor(
    private readonly store: Store,
    private readonly views: RunViews,
    private readonly schedule: Schedule,
    private readonly readiness: ReadinessService,
    private readonly directory: Directory,
    private readonly cancellations: Cancellations,
  ) {}

  async create(ctx: Context, input: InputOf<typeof runs.create>): Promise<Run> {
    await askAhead(ctx, () => this.checkAddresses(ctx, input, {}));
    return this.change(ctx, async (tx) => {
      await this.checkAddresses(ctx, input, {});
      const placeIds: string[] = [];
      for (const field of ['fromPlaceId', 'toPlaceId'] as const) {
        const id = input[field];
        if (id) placeIds.push((await tx.reference(PlaceEntity, id, field)).id);
        else if (input.kind !== 'event') throw runProblems.placeNeeded().at(field);
      }
      const period = periodOf(input, [], ctx.club.timeZone);
      const run = await tx.insert(RunEntity, { ...input, ...period });
      const stops = placeIds.map((placeId, position) => ({ runId: run.id, placeId, position }));
      await tx.insertMany(StopEntity, stops);
      return run;
    });
  }

  async updateDetails(ctx: Context, input: InputOf<typeof runs.updateDetails>): Promise<Run> {
    await this.askAbout(ctx, input, async (reader, run) => {
      await this.checkAddresses(ctx, input, run);
      await this.schedule.askAboutMove(reader, run, input);
    });
    return this.change(ctx, async (tx) => {
      const run = await this.schedule.open(tx, input);
      await this.checkAddresses(ctx, input, run);
      if (input.kind === 'event' && (await tx.findOne(ConsistEntryEntity, { runId: run.id })))
        throw runProblems.eventWithTrain().at('kind');
      return this.schedule.retime(tx, run, input);
    });
  }

  async confirm(ctx: Context, input: InputOf<typeof runs.confirm>): Promise<Run> {
    await this.askAbout(ctx, input, (reader, run) => this.readiness.of(reader, run));
    return this.change(ctx, async (tx) => {
      const run = await tx.load(RunEntity, input);
      const values = transition(run, 'confirm', ctx.actor.name, new Date());
      const assessment = await this.readiness.of(tx, run);
      if (assessment.readiness.verdict !== 'ready' && !input.reason)
        throw runProblems.reasonNeeded().at('reason');
      return tx.update(RunEntity, run, {
        ...values,
        statusReason: input.reason,
        overriddenFindings: obstaclesOf(assessment),
      });
    });
  }

  async cancel(ctx: Context, input: InputOf<typeof runs.cancel>): Promise<CalledOffRun> {
    await this.askAbout(ctx, input, (reader, run) => this.cancellations.askAbout(reader, run));
    return this.change(ctx, async (tx) =>
      this.cancellations.callOff(tx, await tx.load(RunEntity, input), input),
    );
  }

  async redraft(ctx: Context, input: InputOf<typeof runs.redraft>): Promise<Run> {
    await this.askAbout(ctx, input, (reader, run) => this.schedule.checkLoans(reader, run));
    return this.change(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const before = await tx.load(RunEntity, input);
      const values = transition(before, 'redraft', ctx.actor.name, new Date());
      const cleared = { statusReason: '', overriddenFindings: [] };
      const run = await tx.update(RunEntity, before, { ...values, ...cleared });
      if (before.status === 'cancelled') await this.schedule.claim(tx, run);
      return run;
    });
  }

  async deactivate(ctx: Context, { id }: ById): Promise<CalledOffRun> {
    await this.askAbout(ctx, { id }, (reader, run) => this.cancellations.askAbout(reader, run));
    return this.change(ctx, (tx) => this.cancellations.deactivate(tx, id));
  }

  async restore(ctx: Context, { id }: ById): Promise<Run> {
    await this.askAbout(ctx, { id }, (reader, run) => this.schedule.checkLoans(reader, run));
    return this.change(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const run = await tx.restore(RunEntity, id);
      if (run.status !== 'cancelled') await this.schedule.claim(tx, run);
      return run;
    });
  }

  private askAbout(
    ctx: Context,
    { id }: ById,
    questions: (reader: Reader, run: RunEntity) => Promise<unknown>,
  ): Promise<void> {
    const reader = this.store.read(ctx);
    return askAhead(ctx, async () => questions(reader, await reader.get(RunEntity, id)));
  }

  /** The verdict in the answer is worked out after the commit, so that no lock waits for it. */
  private async change<Changed extends RunEntity>(
    ctx: Context,
    work: (tx: Transaction) => Promise<Changed>,
  ): Promise<Changed & Run> {
    const changed = await this.store.write(ctx, work);
    return { ...changed, ...(await this.views.one(this.store.read(ctx), changed)) };
  }

  private checkAddresses(ctx: Context, input: Addresses, before: Addresses): Promise<void> {
    const changed = ADDRESS_FIELDS.filter((field) => input[field] !== before[field]);
    return this.directory.ensureActive(
      ctx,
      'addresses',
      changed.map((field) => [field, input[field]]),
    );
  }
}
