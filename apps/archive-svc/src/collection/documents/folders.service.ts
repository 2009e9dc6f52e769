import { Injectable } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { folders, type Folder } from '@remise/contracts/archive/documents';
import { archiveProblems } from '@remise/contracts/archive/problems';
import { Context, Store } from '@remise/service';
import { ItemEntity } from '../items/item.entity';
import { lockTree, parentFor } from '../items/tree';
import { FolderEntity } from './folder.entity';

/** Changes to the folders, which stay a tree with no active record in an inactive one. */
@Injectable()
export class FoldersService {
  constructor(private readonly store: Store) {}

  createFolder(ctx: Context, input: InputOf<typeof folders.create>): Promise<Folder> {
    return this.store.write(ctx, async (tx) => {
      await lockTree(tx);
      if (input.parentId) await parentFor(tx, FolderEntity, input.parentId);
      return tx.insert(FolderEntity, input);
    });
  }

  updateFolder(ctx: Context, input: InputOf<typeof folders.update>): Promise<Folder> {
    return this.store.write(ctx, async (tx) => {
      await lockTree(tx);
      await tx.load(FolderEntity, input);
      if (input.parentId) await parentFor(tx, FolderEntity, input.parentId, input.id);
      return tx.update(FolderEntity, input, input);
    });
  }

  deactivateFolder(ctx: Context, { id }: ById): Promise<Folder> {
    return this.store.write(ctx, async (tx) => {
      await lockTree(tx);
      const folder = await tx.deactivate(FolderEntity, id);
      const held =
        (await tx.findOne(FolderEntity, { parentId: id, active: true })) ??
        (await tx.findOne(ItemEntity, { folderId: id, active: true }));
      if (held) throw archiveProblems.notEmpty({ name: folder.name });
      return folder;
    });
  }

  restoreFolder(ctx: Context, { id }: ById): Promise<Folder> {
    return this.store.write(ctx, async (tx) => {
      await lockTree(tx);
      const folder = await tx.restore(FolderEntity, id);
      const parent = await tx.findOne(FolderEntity, { id: folder.parentId ?? [], active: false });
      if (parent) throw archiveProblems.holderInactive({ name: parent.name });
      return folder;
    });
  }
}
