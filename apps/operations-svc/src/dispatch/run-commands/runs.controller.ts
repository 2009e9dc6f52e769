import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { runs, type CalledOffRun, type Run } from '@remise/contracts/operations/runs';
import { Context, Directory, Handles, Store, all, sql } from '@remise/service';
import { placeOptions } from '../../master-data/places/place-options';
import { RunEntity } from '../../planning/runs/run.entity';
import { RunCommands } from './run-commands.service';
import { RunViews } from './run-views.service';

const STOP_NAMES = sql`(SELECT string_agg(place.name, ' ') FROM stop
  JOIN place ON place.id = stop.place_id WHERE stop.club_id = t.club_id AND stop.run_id = t.id)`;

@Controller()
export class RunsController {
  constructor(
    private readonly store: Store,
    private readonly views: RunViews,
    private readonly directory: Directory,
    private readonly commands: RunCommands,
  ) {}

  @Handles(runs.list)
  async list(ctx: Context, query: InputOf<typeof runs.list>): Promise<Page<Run>> {
    const { from, to, kind, status } = query;
    const reader = this.store.read(ctx);
    const { items, total } = await reader.list(RunEntity, query, {
      search: ['title', 'trainNumbers', { field: 'stopNames', value: STOP_NAMES }],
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
    return this.commands.create(ctx, input);
  }

  @Handles(runs.updateDetails)
  updateDetails(ctx: Context, input: InputOf<typeof runs.updateDetails>): Promise<Run> {
    return this.commands.updateDetails(ctx, input);
  }

  @Handles(runs.confirm)
  confirm(ctx: Context, input: InputOf<typeof runs.confirm>): Promise<Run> {
    return this.commands.confirm(ctx, input);
  }

  @Handles(runs.cancel)
  cancel(ctx: Context, input: InputOf<typeof runs.cancel>): Promise<CalledOffRun> {
    return this.commands.cancel(ctx, input);
  }

  @Handles(runs.redraft)
  redraft(ctx: Context, input: InputOf<typeof runs.redraft>): Promise<Run> {
    return this.commands.redraft(ctx, input);
  }

  @Handles(runs.deactivate)
  deactivate(ctx: Context, input: ById): Promise<CalledOffRun> {
    return this.commands.deactivate(ctx, input);
  }

  @Handles(runs.restore)
  restore(ctx: Context, input: ById): Promise<Run> {
    return this.commands.restore(ctx, input);
  }

  @Handles(runs.placeOptions)
  placeOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return placeOptions(this.store.read(ctx), query);
  }

  @Handles(runs.addressOptions)
  addressOptions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.directory.options(ctx, 'addresses', query);
  }
}
