import { Injectable } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { archiveItems, type Item } from '@remise/contracts/archive/items';
import { archiveProblems } from '@remise/contracts/archive/problems';
import { Context, Store, type Transaction } from '@remise/service';
import { FolderEntity } from '../documents/folder.entity';
import { queueExtraction } from '../extraction/queue';
import { described } from './describe';
import { ItemReader } from './item-reader';
import { ItemEntity } from './item.entity';
import { Links } from './links';
import { lockTree } from './tree';
import { Versions } from './versions';

export type Input<Name extends keyof typeof archiveItems> = InputOf<(typeof archiveItems)[Name]>;

/** Changes to archive items, their place in the tree and their files. */
@Injectable()
export class ItemsService {
  constructor(
    private readonly store: Store,
    private readonly items: ItemReader,
    private readonly links: Links,
    private readonly versions: Versions,
  ) {}

  async create(ctx: Context, input: Input<'create'>): Promise<Item> {
    await this.links.check(ctx, input);
    return this.write(ctx, async (tx) => tx.insert(ItemEntity, await described(tx, input)));
  }

  async upload(
    ctx: Context,
    { file, allowDuplicate, ifNameExists, ...input }: Input<'upload'>,
  ): Promise<Item> {
    const prepared = await this.versions.prepare(ctx, file);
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

  async addVersion(
    ctx: Context,
    { id, file, comment, allowDuplicate }: Input<'addVersion'>,
  ): Promise<Item> {
    const prepared = await this.versions.prepare(ctx, file);
    return this.write(ctx, async (tx) => {
      const item = await tx.load(ItemEntity, { id });
      if (!allowDuplicate) await this.versions.refuseDuplicate(tx, file);
      return this.versions.add(tx, item, prepared, comment);
    });
  }

  readAgain(ctx: Context, { id }: ById): Promise<Item> {
    return this.write(ctx, async (tx) => queueExtraction(tx, await tx.load(ItemEntity, { id })));
  }

  deactivate(ctx: Context, { id }: ById): Promise<Item> {
    return this.write(ctx, async (tx) => {
      await lockTree(tx);
      const item = await tx.deactivate(ItemEntity, id);
      if (await tx.findOne(ItemEntity, { parentId: id, active: true }))
        throw archiveProblems.notEmpty({ name: item.title });
      return item;
    });
  }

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
