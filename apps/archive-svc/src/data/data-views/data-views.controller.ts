import { Controller } from '@nestjs/common';
import type { ById, Done, Download, InputOf, ListQuery, Page } from '@remise/contracts';
import { dataViews, type SavedView, type ViewPage } from '@remise/contracts/data/data-views';
import { viewSourceController, type ViewSource } from '@remise/data-views';
import { Context, Handles, Store, sql } from '@remise/service';
import { DataViewsService } from './data-views.service';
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
    private readonly views: DataViewsService,
  ) {}

  @Handles(dataViews.rows)
  rows(ctx: Context, input: InputOf<typeof dataViews.rows>): Promise<ViewPage> {
    return this.views.rows(ctx, input);
  }

  @Handles(dataViews.export)
  export(ctx: Context, input: InputOf<typeof dataViews.export>): Promise<Download> {
    return this.views.export(ctx, input);
  }

  @Handles(dataViews.list)
  list(ctx: Context, query: ListQuery): Promise<Page<SavedView>> {
    return this.store.read(ctx).list(SavedViewEntity, query, {
      search: ['name'],
      where: sql`t.shared OR t.created_by = ${ctx.actor.accountId}`,
    });
  }

  @Handles(dataViews.save)
  save(ctx: Context, input: InputOf<typeof dataViews.save>): Promise<SavedView> {
    return this.views.save(ctx, input);
  }

  @Handles(dataViews.remove)
  remove(ctx: Context, target: ById): Promise<Done> {
    return this.views.remove(ctx, target);
  }
}

export const DATA_VIEWS_CONTROLLERS = [viewSourceController('archive', items)];
