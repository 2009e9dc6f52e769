import { Injectable } from '@nestjs/common';
import type { StoredFile } from '@remise/contracts';
import { attachmentCalls } from '@remise/contracts/files/attachments';
import type { Attachment, AttachmentKind } from '@remise/contracts/files/attachments';
import { workPhotos } from '@remise/contracts/maintenance/works';
import { Pictures } from '@remise/files';
import { Bus, type Context } from '@remise/service';

/** Keeps the file of a vehicle with decades of photos at a size that can be mailed. */
const MAX_PHOTOS = 200;
const EDGE_PIXELS = 480;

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
    const photos = await this.bus.call(ctx, attachmentCalls.thumbnails, {
      shelf: workPhotos.shelf,
      ownerIds: [...workIds],
    });
    const byWork = new Map<string, (StoredFile | null)[]>();
    for (const { ownerId, thumbnail } of photos)
      byWork.set(ownerId, [...(byWork.get(ownerId) ?? []), thumbnail]);

    const found = new Map<string, WorkPhotos>();
    let room = MAX_PHOTOS;
    for (const workId of workIds.toReversed()) {
      const thumbnails = byWork.get(workId);
      if (!thumbnails) continue;
      const images: string[] = [];
      for (const file of thumbnails.filter((each) => each !== null).slice(0, room))
        images.push(await this.pictures.forPrint(ctx, file, EDGE_PIXELS));
      room -= images.length;
      found.set(workId, { images, leftOut: thumbnails.length - images.length });
    }
    return found;
  }
}
