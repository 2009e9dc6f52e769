import { Controller } from '@nestjs/common';
import type { InputOf, OutputOf } from '@remise/contracts';
import { attachmentCalls } from '@remise/contracts/files/attachments';
import { Context, Handles, Store } from '@remise/service';
import { AttachmentEntity } from './attachment.entity';

/** For papers that show the photos of many records. */
@Controller()
export class ThumbnailsController {
  constructor(private readonly store: Store) {}

  @Handles(attachmentCalls.thumbnails)
  thumbnails(
    ctx: Context,
    { shelf, ownerIds }: InputOf<typeof attachmentCalls.thumbnails>,
  ): Promise<OutputOf<typeof attachmentCalls.thumbnails>> {
    return this.store
      .read(ctx)
      .find(AttachmentEntity, { shelf, ownerId: ownerIds, active: true }, 'createdAt');
  }
}
