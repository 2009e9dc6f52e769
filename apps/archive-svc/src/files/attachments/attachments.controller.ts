import { Controller, type Type } from '@nestjs/common';
import { recordProblems, type Download, type InputOf, type Page } from '@remise/contracts';
import { ATTACHMENT_KINDS } from '@remise/contracts/archive';
import { type Attachment, type AttachmentKind } from '@remise/contracts/files/attachments';
import { Bus, Context, Handles, Store } from '@remise/service';
import { AttachmentEntity } from './attachment.entity';
import { Thumbnails } from './thumbnails';

type Input<Name extends keyof AttachmentKind['operations']> = InputOf<
  AttachmentKind['operations'][Name]
>;

const toAttachment = (entity: AttachmentEntity): Attachment => ({
  ...entity,
  hasThumbnail: entity.thumbnail !== null,
});

function attachmentsController(kind: AttachmentKind): Type {
  const { operations, shelf, owner, ownerForChange = owner } = kind;

  @Controller()
  class AttachmentsController {
    constructor(
      private readonly store: Store,
      private readonly bus: Bus,
      private readonly thumbnails: Thumbnails,
    ) {}

    @Handles(operations.list)
    async list(ctx: Context, { ownerId, ...query }: Input<'list'>): Promise<Page<Attachment>> {
      await this.bus.call(ctx, owner, { id: ownerId });
      const { items, total } = await this.store
        .read(ctx)
        .list(AttachmentEntity, query, { search: ['name', 'caption'], where: { shelf, ownerId } });
      return { items: items.map(toAttachment), total };
    }

    @Handles(operations.add)
    async add(ctx: Context, { ownerId, caption, file }: Input<'add'>): Promise<Attachment> {
      await this.bus.call(ctx, ownerForChange, { id: ownerId });
      const thumbnail = await this.thumbnails[kind.imagesOnly ? 'required' : 'of'](ctx, file);
      const values = { ...file, shelf, ownerId, caption, thumbnail };
      return toAttachment(await this.store.write(ctx, (tx) => tx.insert(AttachmentEntity, values)));
    }

    @Handles(operations.content)
    async content(ctx: Context, input: Input<'content'>): Promise<Download> {
      await this.bus.call(ctx, owner, { id: input.ownerId });
      const attachment = await this.find(ctx, input);
      const file = input.thumbnail ? attachment.thumbnail : attachment;
      if (!file) throw recordProblems.notFound();
      return file;
    }

    @Handles(operations.deactivate)
    deactivate(ctx: Context, input: Input<'deactivate'>): Promise<Attachment> {
      return this.change(ctx, input, 'deactivate');
    }

    @Handles(operations.restore)
    restore(ctx: Context, input: Input<'restore'>): Promise<Attachment> {
      return this.change(ctx, input, 'restore');
    }

    private async change(
      ctx: Context,
      input: Input<'restore'>,
      step: 'deactivate' | 'restore',
    ): Promise<Attachment> {
      await this.bus.call(ctx, ownerForChange, { id: input.ownerId });
      const { id } = await this.find(ctx, input);
      return toAttachment(await this.store.write(ctx, (tx) => tx[step](AttachmentEntity, id)));
    }

    private async find(ctx: Context, { id, ownerId }: Input<'restore'>): Promise<AttachmentEntity> {
      const attachment = await this.store
        .read(ctx)
        .findOne(AttachmentEntity, { id, ownerId, shelf });
      if (!attachment) throw recordProblems.notFound();
      return attachment;
    }
  }
  return AttachmentsController;
}

export const ATTACHMENTS_CONTROLLERS = ATTACHMENT_KINDS.map(attachmentsController);
