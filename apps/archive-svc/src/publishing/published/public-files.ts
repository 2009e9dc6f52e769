import { Injectable } from '@nestjs/common';
import { recordProblems, type StoredFile } from '@remise/contracts';
import { Pictures } from '@remise/files';
import { Context, Store } from '@remise/service';
import { VersionEntity } from '../../collection/items/item.entity';

/** What the public gets of a file. A picture's metadata, with its position, stays in the archive. */
@Injectable()
export class PublicFiles {
  constructor(
    private readonly store: Store,
    private readonly pictures: Pictures,
  ) {}

  /** The copy is made when it is first asked for, and kept. */
  async of(ctx: Context, version: VersionEntity): Promise<StoredFile> {
    if (!version.mediaType.startsWith('image/')) return version;
    if (version.publicCopy) return version.publicCopy;
    // A picture without a preview cannot be read, and so cannot be cleaned either.
    if (!version.preview) throw recordProblems.notFound();
    const publicCopy = await this.pictures.withoutMetadata(ctx, version);
    await this.store.write(ctx, (tx) =>
      tx.updateUnaudited(VersionEntity, version.id, { publicCopy }),
    );
    return publicCopy;
  }
}
