import { Controller } from '@nestjs/common';
import { pageFrom, type InputOf, type ListQuery, type Option, type Page } from '@remise/contracts';
import { archiveItems } from '@remise/contracts/archive/items';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { places } from '@remise/contracts/operations/places';
import { Bus, Context, Handles, Store, all, restorable, sql } from '@remise/service';
import { WITH_PATH } from '../documents/folder-paths';
import { FolderEntity } from '../documents/folder.entity';
import { ItemEntity } from './item.entity';

/** Names for the pickers of an item's form. */
@Controller()
export class ItemOptionsController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  @Handles(archiveItems.parentOptions)
  parents(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.store.read(ctx).list(ItemEntity, query, {
      search: ['title', 'code'],
      where: all(sql`t.level <> 'item'`, restorable(ctx, 'archive.items:delete', query)),
      select: { name: sql<string>`btrim(t.code || ' ' || t.title)` },
    });
  }

  @Handles(archiveItems.folderOptions)
  async folders(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    const { items, total } = await this.store.read(ctx).list(FolderEntity, query, WITH_PATH);
    return { items: items.map(({ id, path }) => ({ id, name: path })), total };
  }

  @Handles(archiveItems.vehicleOptions)
  async vehicles(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return pageFrom(await this.bus.call(ctx, fleet.vehicles, { q: query.q }), query);
  }

  @Handles(archiveItems.placeOptions)
  places(ctx: Context, query: InputOf<typeof archiveItems.placeOptions>): Promise<Page<Option>> {
    return this.bus.call(Context.system(ctx.club, ctx.envelope.requestId), places.list, query);
  }
}
