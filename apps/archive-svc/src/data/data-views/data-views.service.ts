import { Injectable } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type { ById, Done, Download, InputOf } from '@remise/contracts';
import { SOURCES, dataViews, sourceCalls, viewProblems } from '@remise/contracts/data/data-views';
import type { SavedView, ViewPage } from '@remise/contracts/data/data-views';
import { Bus, Context, Store } from '@remise/service';
import { SavedViewEntity } from './saved-view.entity';

/** Reads a view from the service that has its records, and keeps saved views. */
@Injectable()
export class DataViewsService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  rows(ctx: Context, input: InputOf<typeof dataViews.rows>): Promise<ViewPage> {
    return this.bus.call(ctx, sourceCalls(SOURCES[input.source].service).rows, input);
  }

  export(ctx: Context, input: InputOf<typeof dataViews.export>): Promise<Download> {
    return this.bus.call(ctx, sourceCalls(SOURCES[input.source].service).export, input);
  }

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
