import { Injectable } from '@nestjs/common';
import { LIMITS } from '@remise/contracts';
import type { Attachment } from '@remise/contracts/files/attachments';
import { checklistPhotos } from '@remise/contracts/maintenance/checklists';
import { Pictures } from '@remise/files';
import { Bus, type Context } from '@remise/service';
import type { Photo } from './checklist-paper';

/** Enough to read a gauge when the PDF is enlarged. */
const EDGE_PIXELS = 1000;

@Injectable()
export class ChecklistPhotos {
  constructor(
    private readonly bus: Bus,
    private readonly pictures: Pictures,
  ) {}

  async of(ctx: Context, ownerId: string): Promise<Attachment[]> {
    return (
      await this.bus.call(ctx, checklistPhotos.operations.list, { ownerId, limit: LIMITS.pageRows })
    ).items;
  }

  /** One after another, so that only one original is in memory at a time. */
  async printable(ctx: Context, attachments: readonly Attachment[]): Promise<Photo[]> {
    const photos: Photo[] = [];
    for (const attachment of attachments) {
      const image = await this.pictures.forPrint(ctx, attachment, EDGE_PIXELS);
      photos.push({ caption: attachment.caption, image });
    }
    return photos;
  }
}
