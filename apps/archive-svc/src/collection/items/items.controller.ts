import { Controller } from '@nestjs/common';
import type { ById, Download, OutputOf } from '@remise/contracts';
import { archiveItems, type Item } from '@remise/contracts/archive/items';
import { Context, Handles, Store, all, restorable, sql } from '@remise/service';
import { ItemReader } from './item-reader';
import { ItemEntity } from './item.entity';
import { ItemsService, type Input } from './items.service';
import { ItemMatcher } from './matching';

@Controller()
export class ItemsController {
  constructor(
    private readonly store: Store,
    private readonly items: ItemReader,
    private readonly matcher: ItemMatcher,
    private readonly archive: ItemsService,
  ) {}

  @Handles(archiveItems.list)
  async list(
    ctx: Context,
    { q, top, parentId, ...query }: Input<'list'>,
  ): Promise<OutputOf<typeof archiveItems.list>> {
    return this.store.read(ctx).list(ItemEntity, query, {
      search: [],
      where: all(
        top && sql`t.parent_id IS NULL`,
        parentId && sql`t.parent_id = ${parentId}`,
        await this.matcher.condition(ctx, q),
        restorable(ctx, 'archive.items:delete', query),
      ),
      select: {
        children: sql<number>`(SELECT count(*) FROM item child WHERE child.club_id = t.club_id AND child.parent_id = t.id AND child.active)`,
      },
      sorts: { code: [sql`nullif(t.code, '')`, 'title'] },
    });
  }

  @Handles(archiveItems.get)
  async get(ctx: Context, { id }: ById): Promise<Item> {
    return this.items.whole(ctx, await this.items.get(ctx, id));
  }

  @Handles(archiveItems.content)
  async content(ctx: Context, input: Input<'content'>): Promise<Download> {
    return this.items.file(ctx, await this.items.get(ctx, input.id), input);
  }

  @Handles(archiveItems.create)
  create(ctx: Context, input: Input<'create'>): Promise<Item> {
    return this.archive.create(ctx, input);
  }

  @Handles(archiveItems.upload)
  upload(ctx: Context, input: Input<'upload'>): Promise<Item> {
    return this.archive.upload(ctx, input);
  }

  @Handles(archiveItems.update)
  update(ctx: Context, input: Input<'update'>): Promise<Item> {
    return this.archive.update(ctx, input);
  }

  @Handles(archiveItems.addVersion)
  addVersion(ctx: Context, input: Input<'addVersion'>): Promise<Item> {
    return this.archive.addVersion(ctx, input);
  }

  @Handles(archiveItems.readAgain)
  readAgain(ctx: Context, target: ById): Promise<Item> {
    return this.archive.readAgain(ctx, target);
  }

  @Handles(archiveItems.deactivate)
  deactivate(ctx: Context, target: ById): Promise<Item> {
    return this.archive.deactivate(ctx, target);
  }

  @Handles(archiveItems.restore)
  restore(ctx: Context, target: ById): Promise<Item> {
    return this.archive.restore(ctx, target);
  }
}
