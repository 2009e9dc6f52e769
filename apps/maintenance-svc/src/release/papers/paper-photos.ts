import { Injectable } from '@nestjs/common';
import { LIMITS } from '@remise/contracts';
import type { Attachment, AttachmentKind } from '@remise/contracts/files/attachments';
import { workPhotos } from '@remise/contracts/maintenance/works';
import { Pictures } from '@remise/files';
import { Bus, type Context } from '@remise/service';

/** Keeps the file of a vehicle with decades of photos at a size that can be mailed. */
const MAX_PHOTOS = 200;
const EDGE_PIXELS = 480;
const CALLS_AT_ONCE = 10;

export interface WorkPhotos {
  /** JPEG data URLs. */
  readonly images: string[];
  readonly leftOut: number;
}

@Injectable()
export class PaperPhotos {
  constructor(
    private readonly bus: Bus,
    private readonly pictures: Pictures,
  ) {}

  /** An attachment's thumbnail as a JPEG data URL. */
  async thumbnail(
    ctx: Context,
    kind: AttachmentKind,
    { ownerId, id }: Pick<Attachment, 'ownerId' | 'id'>,
  ): Promise<string> {
    const file = await this.bus.call(ctx, kind.operations.content, {
      ownerId,
      id,
      thumbnail: true,
    });
    return this.pictures.forPrint(ctx, file, EDGE_PIXELS);
  }

  /** The photos of works. Where there are too many, the works that come last keep theirs. */
  async ofWorks(ctx: Context, workIds: readonly string[]): Promise<Map<string, WorkPhotos>> {
    const found = new Map<string, WorkPhotos>();
    let room = MAX_PHOTOS;
    for (const waiting = workIds.toReversed(); waiting.length > 0;) {
      const lists = await Promise.all(
        waiting.splice(0, CALLS_AT_ONCE).map(async (ownerId) => ({
          ownerId,
          ...(await this.bus.call(ctx, workPhotos.operations.list, {
            ownerId,
            limit: LIMITS.pageRows,
          })),
        })),
      );
      for (const { ownerId, items, total } of lists.filter((list) => list.total > 0)) {
        const images: string[] = [];
        for (const photo of items.filter(({ hasThumbnail }) => hasThumbnail).slice(0, room))
          images.push(await this.thumbnail(ctx, workPhotos, photo));
        room -= images.length;
        found.set(ownerId, { images, leftOut: total - images.length });
      }
    }
    return found;
  }
}
