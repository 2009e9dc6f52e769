import { Controller } from '@nestjs/common';
import { compareNames, pageFrom } from '@remise/contracts';
import type { ById, InputOf, ListQuery, Option, OutputOf, Page } from '@remise/contracts';
import { fleet } from '@remise/contracts/maintenance/fleet';
import {
  runChanges,
  type ChangePreview,
  type ChangeResult,
  type RunChange,
} from '@remise/contracts/operations/run-changes';
import { Bus, Context, Handles, Store, sql } from '@remise/service';
import { distinct } from '../../master-data/directory/lists';
import { partsOf } from '../../planning/itinerary/run-contents';
import { ChangeProposals, type Wish } from './change-proposals.service';
import { ChangeRunner, resultOf } from './change-runner.service';
import { namedRuns } from './chosen-runs';
import { RunChangeEntity } from './run-change.entity';
import { Stocks } from './stocks.service';
import { kindsHiddenFrom, shownSummary } from './summaries.rules';
import { undoProposal } from './undo-proposal';

@Controller()
export class RunChangesController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly proposals: ChangeProposals,
    private readonly runner: ChangeRunner,
    private readonly stocks: Stocks,
  ) {}

  @Handles(runChanges.list)
  async list(ctx: Context, query: ListQuery): Promise<Page<RunChange>> {
    const hidden = kindsHiddenFrom(ctx);
    const summary = sql`t.summary ->> ${ctx.language}::text`;
    const search = [hidden.length > 0 ? sql`split_part(${summary}, ':', 1)` : summary];
    const { items, total } = await this.store.read(ctx).list(RunChangeEntity, query, { search });
    return {
      items: items.map((change) => ({ ...change, summary: shownSummary(change.summary, hidden) })),
      total,
    };
  }

  @Handles(runChanges.preview)
  preview(ctx: Context, wish: Wish): Promise<ChangePreview> {
    return this.runner.preview(ctx, (reader) => this.proposals.of(reader, wish));
  }

  @Handles(runChanges.apply)
  apply(ctx: Context, wish: Wish): Promise<ChangeResult> {
    return this.runner.apply(ctx, (reader) => this.proposals.of(reader, wish), wish);
  }

  @Handles(runChanges.undo)
  undo(ctx: Context, { id }: ById): Promise<ChangeResult> {
    const values = { undoneAt: new Date().toISOString(), wayBack: null };
    return this.runner.carryOut(
      ctx,
      (reader) => undoProposal(reader, this.stocks, id),
      {},
      async (tx, outcome) => resultOf(await tx.update(RunChangeEntity, { id }, values), outcome),
    );
  }

  @Handles(runChanges.vehicleOptions)
  async vehicleOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return pageFrom(await this.bus.call(ctx, fleet.vehicles, { q: query.q }), query);
  }

  @Handles(runChanges.choices)
  async choices(
    ctx: Context,
    { runIds }: InputOf<typeof runChanges.choices>,
  ): Promise<OutputOf<typeof runChanges.choices>> {
    const reader = this.store.read(ctx);
    const parts = await partsOf(reader, await namedRuns(reader, runIds));
    const entries = ctx.can('runs.consist:view') ? parts.flatMap((part) => part.entries) : [];
    const stops = ctx.can('runs.route:view') ? parts.flatMap((part) => part.stops) : [];
    const names = new Map(entries.map(({ vehicleId, name }) => [vehicleId, name]));
    return {
      vehicles: [...names]
        .map(([id, name]) => ({ id, name }))
        .sort((a, b) => compareNames(a.name, b.name)),
      managers: distinct(stops.map(({ manager }) => manager || null)),
    };
  }
}
