import { Injectable } from '@nestjs/common';
import type { StoredFile } from '@remise/contracts';
import { archiveProblems } from '@remise/contracts/archive/problems';
import { sql, type Context, type Transaction, type Values } from '@remise/service';
import { Thumbnails } from '../../files/attachments/thumbnails';
import { queueExtraction } from '../extraction/queue';
import { ItemEntity, VersionEntity } from './item.entity';

export type PreparedFile = StoredFile & Pick<VersionEntity, 'thumbnail' | 'preview'>;

@Injectable()
export class Versions {
  constructor(private readonly thumbnails: Thumbnails) {}

  /** The slow part, done before the transaction begins. */
  async prepare(ctx: Context, file: StoredFile): Promise<PreparedFile> {
    const preview = await this.thumbnails.of(ctx, file, 'preview');
    return {
      ...file,
      preview,
      thumbnail: preview && (await this.thumbnails.of(ctx, { ...preview, name: file.name })),
    };
  }

  async refuseDuplicate(tx: Transaction, { sha256 }: StoredFile): Promise<void> {
    await tx.lock(`file ${sha256}`);
    const twin = await tx.findOne(
      ItemEntity,
      sql`t.active AND t.id IN (SELECT item_id FROM item_version WHERE club_id = ${tx.ctx.club.id} AND sha256 = ${sha256})`,
    );
    if (twin) throw archiveProblems.duplicate({ name: twin.title });
  }

  /** The document in the same folder with this title, or whose file has this name. */
  async namesake(
    tx: Transaction,
    { folderId, title }: Values<ItemEntity>,
    { name }: StoredFile,
  ): Promise<ItemEntity | undefined> {
    if (!folderId) return undefined;
    return tx.findOne(
      ItemEntity,
      sql`t.active AND t.folder_id = ${folderId} AND (lower(t.title) = lower(${title}) OR lower(t.file ->> 'name') = lower(${name}))`,
    );
  }

  async add(
    tx: Transaction,
    item: ItemEntity,
    file: PreparedFile,
    comment?: string,
  ): Promise<ItemEntity> {
    const number = (item.file?.number ?? 0) + 1;
    await tx.insert(VersionEntity, {
      ...file,
      itemId: item.id,
      number,
      comment,
      authorName: tx.ctx.actor.name,
    });
    const { name, mediaType, size, thumbnail } = file;
    const current = { number, name, mediaType, size, hasThumbnail: thumbnail !== null };
    return queueExtraction(tx, await tx.update(ItemEntity, item, { file: current }));
  }
}
