import { Injectable } from '@nestjs/common';
import { recordProblems, type Download } from '@remise/contracts';
import type { Item } from '@remise/contracts/archive/items';
import { Context, Store, raw, unlessWithdrawn } from '@remise/service';
import { FolderEntity } from '../documents/folder.entity';
import { ItemEntity, VersionEntity } from './item.entity';
import { Links } from './links';
import { lineage } from './tree';

export interface WantedFile {
  readonly number?: number;
  readonly size: 'original' | 'preview' | 'thumbnail';
}

/** What the ways of reading an item share. Each decides for itself which items it shows. */
@Injectable()
export class ItemReader {
  constructor(
    private readonly store: Store,
    private readonly links: Links,
  ) {}

  async get(ctx: Context, id: string): Promise<ItemEntity> {
    const item = await this.store.read(ctx).get(ItemEntity, id);
    return unlessWithdrawn(ctx, 'archive.items:delete', item);
  }

  async whole(ctx: Context, item: ItemEntity): Promise<Item> {
    const reader = this.store.read(ctx);
    const [links, ancestors, folders, versions] = await Promise.all([
      this.links.names(ctx, item),
      lineage(reader, ItemEntity, item.parentId),
      lineage(reader, FolderEntity, item.folderId),
      reader.find(VersionEntity, { itemId: item.id }, raw('t.number DESC')),
    ]);
    return {
      ...item,
      ...links,
      ancestors: ancestors.map(({ id, title }) => ({ id, name: title })),
      folder: item.folderId
        ? { id: item.folderId, name: folders.map(({ name }) => name).join(' › ') }
        : null,
      versions: versions.map((version) => ({
        ...version,
        hasThumbnail: version.thumbnail !== null,
      })),
    };
  }

  async version(
    ctx: Context,
    item: ItemEntity,
    number = item.file?.number,
  ): Promise<VersionEntity> {
    const version = await this.store
      .read(ctx)
      .findOne(VersionEntity, { itemId: item.id, number: number ?? 0 });
    if (!version) throw recordProblems.notFound();
    return version;
  }

  async file(ctx: Context, item: ItemEntity, { number, size }: WantedFile): Promise<Download> {
    const version = await this.version(ctx, item, number);
    const file = size === 'original' ? version : version[size];
    if (!file) throw recordProblems.notFound();
    return file;
  }
}
