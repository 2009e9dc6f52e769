import { Controller } from '@nestjs/common';
import {
  recordProblems,
  type ById,
  type Done,
  type Download,
  type InputOf,
  type ListQuery,
  type Page,
} from '@remise/contracts';
import {
  SOURCES,
  dataViews,
  sourceCalls,
  viewProblems,
  type SavedView,
  type ViewPage,
} from '@remise/contracts/data/data-views';
import { viewSourceController, type ViewSource } from '@remise/data-views';
import { Bus, Context, Handles, Store, sql } from '@remise/service';
import { SavedViewEntity } from './saved-view.entity';

const items: ViewSource = {
  source: 'archive',
  from: sql`item t LEFT JOIN item parent ON parent.id = t.parent_id`,
  where: ({ club }) => sql`t.club_id = ${club.id} AND t.active`,
  lists: { tags: sql`t.tags` },
  values: ({ club }) => ({
    parentCode: sql`parent.code`,
    tags: sql`array_to_string(t.tags, ', ')`,
    firstYear: sql`extract(year FROM t.first_day)::int`,
    fileName: sql`t.file ->> 'name'`,
    fileSize: sql`(t.file ->> 'size')::bigint`,
    createdOn: sql`(t.created_at AT TIME ZONE ${club.timeZone})::date`,
  }),
};

@Controller()
export class DataViewsController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  @Handles(dataViews.rows)
  rows(ctx: Context, input: InputOf<typeof dataViews.rows>): Promise<ViewPage> {
    return this.bus.call(ctx, sourceCalls(SOURCES[input.source].service).rows, input);
  }

  @Handles(dataViews.export)
  export(ctx: Context, input: InputOf<typeof dataViews.export>): Promise<Download> {
    return this.bus.call(ctx, sourceCalls(SOURCES[input.source].service).export, input);
  }

  @Handles(dataViews.list)
  list(ctx: Context, query: ListQuery): Promise<Page<SavedView>> {
    return this.store.read(ctx).list(SavedViewEntity, query, {
      search: ['name'],
      where: sql`t.shared OR t.created_by = ${ctx.actor.accountId}`,
    });
  }

  @Handles(dataViews.save)
  async save(ctx: Context, input: InputOf<typeof dataViews.save>): Promise<SavedView> {
    const { name, shared, replace, ...view } = input;
    if (shared) ctx.require('club:edit');
    // A view that cannot be read is refused now, not when it is opened.
    await this.rows(ctx, { ...view, limit: 1, offset: 0 });
    return this.store.write(ctx, async (tx) => {
      await tx.lock('saved views');
      const own = await tx.findOne(SavedViewEntity, {
        name,
        createdBy: ctx.accountId,
        active: true,
      });
      if (own && !replace) throw viewProblems.nameTaken({ name }).at('name');
      return own ? tx.update(SavedViewEntity, own, input) : tx.insert(SavedViewEntity, input);
    });
  }

  @Handles(dataViews.remove)
  remove(ctx: Context, { id }: ById): Promise<Done> {
    return this.store.write(ctx, async (tx) => {
      const view = await tx.get(SavedViewEntity, id);
      if (view.createdBy !== ctx.accountId) {
        if (!view.shared) throw recordProblems.notFound();
        ctx.require('club:edit');
      }
      await tx.deactivate(SavedViewEntity, id);
      return {};
    });
  }
}

export const DATA_VIEWS_CONTROLLERS = [viewSourceController('archive', items)];
