import { Controller } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type { ById, Download, InputOf, ListQuery, OutputOf, Page } from '@remise/contracts';
import { documents, folders, type Folder } from '@remise/contracts/archive/documents';
import type { Item, ItemSummary } from '@remise/contracts/archive/items';
import { Context, Handles, Store, all, restorable, sql } from '@remise/service';
import { ItemReader } from '../items/item-reader';
import { ItemEntity } from '../items/item.entity';
import { ItemMatcher } from '../items/matching';
import { WITH_PATH } from './folder-paths';
import { FolderEntity } from './folder.entity';
import { FoldersService } from './folders.service';

/** The DMS is the part of the archive that lies in folders. */
@Controller()
export class DocumentsController {
  constructor(
    private readonly store: Store,
    private readonly items: ItemReader,
    private readonly matcher: ItemMatcher,
    private readonly folders: FoldersService,
  ) {}

  @Handles(documents.list)
  async list(
    ctx: Context,
    { q, folderId, validity, ...query }: InputOf<typeof documents.list>,
  ): Promise<Page<ItemSummary>> {
    const { today } = ctx;
    const periods = {
      valid: sql`daterange(t.valid_from, t.valid_until, '[]') @> ${today}::date`,
      expired: sql`t.valid_until < ${today}`,
      future: sql`t.valid_from > ${today}`,
    };
    const where = all(
      folderId ? sql`t.folder_id = ${folderId}` : sql`t.folder_id IS NOT NULL`,
      validity && periods[validity],
      await this.matcher.condition(ctx, q),
      restorable(ctx, 'archive.items:delete', query),
    );
    return this.store.read(ctx).list(ItemEntity, query, { search: [], where });
  }

  @Handles(documents.get)
  async get(ctx: Context, { id }: ById): Promise<Item> {
    return this.items.whole(ctx, await this.document(ctx, id));
  }

  @Handles(documents.content)
  async content(ctx: Context, input: InputOf<typeof documents.content>): Promise<Download> {
    return this.items.file(ctx, await this.document(ctx, input.id), input);
  }

  @Handles(folders.list)
  listFolders(ctx: Context, query: ListQuery): Promise<OutputOf<typeof folders.list>> {
    const count = sql<number>`(SELECT count(*) FROM item WHERE item.club_id = t.club_id AND folder_id = t.id AND item.active)`;
    return this.store.read(ctx).list(FolderEntity, query, {
      ...WITH_PATH,
      select: { ...WITH_PATH.select, documents: count },
    });
  }

  @Handles(folders.create)
  createFolder(ctx: Context, input: InputOf<typeof folders.create>): Promise<Folder> {
    return this.folders.createFolder(ctx, input);
  }

  @Handles(folders.update)
  updateFolder(ctx: Context, input: InputOf<typeof folders.update>): Promise<Folder> {
    return this.folders.updateFolder(ctx, input);
  }

  @Handles(folders.deactivate)
  deactivateFolder(ctx: Context, target: ById): Promise<Folder> {
    return this.folders.deactivateFolder(ctx, target);
  }

  @Handles(folders.restore)
  restoreFolder(ctx: Context, target: ById): Promise<Folder> {
    return this.folders.restoreFolder(ctx, target);
  }

  private async document(ctx: Context, id: string): Promise<ItemEntity> {
    const item = await this.items.get(ctx, id);
    if (item.folderId === null) throw recordProblems.notFound();
    return item;
  }
}
