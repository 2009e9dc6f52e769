import { Controller } from '@nestjs/common';
import type { ById, Download, InputOf, OutputOf } from '@remise/contracts';
import { archiveItems, type Item } from '@remise/contracts/archive/items';
import { archiveProblems } from '@remise/contracts/archive/problems';
import { Context, Handles, Store, all, restorable, sql, type Transaction } from '@remise/service';
import { FolderEntity } from '../documents/folder.entity';
import { queueExtraction } from '../extraction/queue';
import { described } from './describe';
import { ItemReader } from './item-reader';
import { ItemEntity } from './item.entity';
import { Links } from './links';
import { ItemMatcher } from './matching';
import { lockTree } from './tree';
import { Versions } from './versions';

type Input<Name extends keyof typeof archiveItems> = InputOf<(typeof archiveItems)[Name]>;

@Controller()
export class ItemsController {
  constructor(
    private readonly store: Store,
    private readonly items: ItemReader,
    private readonly matcher: ItemMatcher,
    private readonly links: Links,
    private readonly versions: Versions,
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
  async create(ctx: Context, input: Input<'create'>): Promise<Item> {
    await this.links.check(ctx, input);
    return this.write(ctx, async (tx) => tx.insert(ItemEntity, await described(tx, input)));
  }

  @Handles(archiveItems.upload)
  async upload(
    ctx: Context,
    { file, allowDuplicate, ifNameExists, ...input }: Input<'upload'>,
  ): Promise<Item> {
    const prepared = await this.versions.prepare(file);
    const title = file.name.replace(/(?<=.)\.\w{1,5}$/, '').replaceAll('_', ' ');
    const kind = prepared.thumbnail && !input.folderId ? 'photo' : 'document';
    return this.write(ctx, async (tx) => {
      const values = await described(tx, { title, kind, ...input });
      if (!allowDuplicate) await this.versions.refuseDuplicate(tx, file);
      const namesake =
        ifNameExists === 'add' ? undefined : await this.versions.namesake(tx, values, file);
      if (!namesake) return this.versions.add(tx, await tx.insert(ItemEntity, values), prepared);
      if (ifNameExists === 'refuse') throw archiveProblems.nameExists({ name: namesake.title });
      ctx.require(archiveItems.addVersion.permission);
      return this.versions.add(tx, await tx.load(ItemEntity, { id: namesake.id }), prepared);
    });
  }

  @Handles(archiveItems.update)
  async update(ctx: Context, input: Input<'update'>): Promise<Item> {
    await this.links.check(ctx, input);
    return this.write(ctx, async (tx) => {
      await lockTree(tx);
      const before = await tx.load(ItemEntity, input);
      const item = await tx.update(ItemEntity, input, await described(tx, input, before));
      // A photo is not read, but a picture of a letter is.
      return before.kind !== item.kind && item.file?.hasThumbnail
        ? queueExtraction(tx, item)
        : item;
    });
  }

  @Handles(archiveItems.addVersion)
  async addVersion(
    ctx: Context,
    { id, file, comment, allowDuplicate }: Input<'addVersion'>,
  ): Promise<Item> {
    const prepared = await this.versions.prepare(file);
    return this.write(ctx, async (tx) => {
      const item = await tx.load(ItemEntity, { id });
      if (!allowDuplicate) await this.versions.refuseDuplicate(tx, file);
      return this.versions.add(tx, item, prepared, comment);
    });
  }

  @Handles(archiveItems.readAgain)
  readAgain(ctx: Context, { id }: ById): Promise<Item> {
    return this.write(ctx, async (tx) => queueExtraction(tx, await tx.load(ItemEntity, { id })));
  }

  @Handles(archiveItems.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Item> {
    return this.write(ctx, async (tx) => {
      await lockTree(tx);
      const item = await tx.deactivate(ItemEntity, id);
      if (await tx.findOne(ItemEntity, { parentId: id, active: true }))
        throw archiveProblems.notEmpty({ name: item.title });
      return item;
    });
  }

  @Handles(archiveItems.restore)
  restore(ctx: Context, { id }: ById): Promise<Item> {
    return this.write(ctx, async (tx) => {
      await lockTree(tx);
      const item = await tx.restore(ItemEntity, id);
      const parent = await tx.findOne(ItemEntity, { id: item.parentId ?? [], active: false });
      const folder = await tx.findOne(FolderEntity, { id: item.folderId ?? [], active: false });
      if (parent || folder)
        throw archiveProblems.holderInactive({ name: parent?.title ?? folder?.name });
      return item;
    });
  }

  private async write(ctx: Context, work: (tx: Transaction) => Promise<ItemEntity>): Promise<Item> {
    return this.items.whole(ctx, await this.store.write(ctx, work));
  }
}
