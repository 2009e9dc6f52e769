import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { runs, type CalledOffRun, type Run } from '@remise/contracts/operations/runs';
import { Context, Directory, Handles, Store, all, sql, type Transaction } from '@remise/service';
import { placeOptions } from '../../master-data/places/place-options';
import { Cancellations } from '../cancellation/cancellations.service';
import { ConsistEntryEntity } from '../../planning/consist/consist-entry.entity';
import { PlaceEntity } from '../../master-data/places/place.entity';
import { ReadinessService, obstaclesOf } from '../readiness/readiness.service';
import { StopEntity } from '../../planning/route/stop.entity';
import { periodOf } from '../../planning/schedule/schedule.rules';
import { Schedule } from '../../planning/schedule/schedule.service';
import { RunViews } from './run-views.service';
import { RunEntity } from '../../planning/runs/run.entity';
import { transition } from '../../planning/runs/runs.rules';

const ADDRESS_FIELDS = ['customerId', 'operatorId'] as const;
type Addresses = Partial<Pick<RunEntity, (typeof ADDRESS_FIELDS)[number]>>;

const STOP_NAMES = sql`(SELECT string_agg(place.name, ' ') FROM stop
  JOIN place ON place.id = stop.place_id WHERE stop.club_id = t.club_id AND stop.run_id = t.id)`;

@Controller()
export class RunsController {
  constructor(
    private readonly store: Store,
    private readonly views: RunViews,
    private readonly schedule: Schedule,
    private readonly readiness: ReadinessService,
    private readonly directory: Directory,
    private readonly cancellations: Cancellations,
  ) {}

  @Handles(runs.list)
  async list(ctx: Context, query: InputOf<typeof runs.list>): Promise<Page<Run>> {
    const { from, to, kind, status } = query;
    const reader = this.store.read(ctx);
    const { items, total } = await reader.list(RunEntity, query, {
      search: [
        'title',
        ...(ctx.can('runs.details:view') ? [sql`t.train_numbers`] : []),
        ...(ctx.can('runs.route:view') ? [STOP_NAMES] : []),
      ],
      where: all(
        from && sql`t.last_day >= ${from}`,
        to && sql`t.day <= ${to}`,
        kind && sql`t.kind = ${kind}`,
        status && sql`t.status = ANY(${status})`,
      ),
      sorts: { day: ['day', 'startsAt'] },
    });
    return { items: await this.views.of(reader, items), total };
  }

  @Handles(runs.get)
  async get(ctx: Context, { id }: ById): Promise<Run> {
    const reader = this.store.read(ctx);
    return this.views.one(reader, await reader.get(RunEntity, id));
  }

  @Handles(runs.create)
  create(ctx: Context, input: InputOf<typeof runs.create>): Promise<Run> {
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

  @Handles(runs.updateDetails)
  updateDetails(ctx: Context, input: InputOf<typeof runs.updateDetails>): Promise<Run> {
    return this.change(ctx, async (tx) => {
      const run = await this.schedule.open(tx, input);
      await this.checkAddresses(ctx, input, run);
      if (input.kind === 'event' && (await tx.findOne(ConsistEntryEntity, { runId: run.id })))
        throw runProblems.eventWithTrain().at('kind');
      return this.schedule.retime(tx, run, input);
    });
  }

  @Handles(runs.confirm)
  confirm(ctx: Context, input: InputOf<typeof runs.confirm>): Promise<Run> {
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

  @Handles(runs.cancel)
  cancel(ctx: Context, input: InputOf<typeof runs.cancel>): Promise<CalledOffRun> {
    return this.change(ctx, async (tx) =>
      this.cancellations.callOff(tx, await tx.load(RunEntity, input), input),
    );
  }

  @Handles(runs.redraft)
  redraft(ctx: Context, input: InputOf<typeof runs.redraft>): Promise<Run> {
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

  @Handles(runs.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<CalledOffRun> {
    return this.change(ctx, (tx) => this.cancellations.deactivate(tx, id));
  }

  @Handles(runs.restore)
  restore(ctx: Context, { id }: ById): Promise<Run> {
    return this.change(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const run = await tx.restore(RunEntity, id);
      if (run.status !== 'cancelled') await this.schedule.claim(tx, run);
      return run;
    });
  }

  @Handles(runs.placeOptions)
  placeOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return placeOptions(this.store.read(ctx), query);
  }

  @Handles(runs.addressOptions)
  addressOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.directory.options(ctx, 'addresses', query);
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
