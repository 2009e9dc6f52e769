import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AttachmentEntity } from './attachments/attachment.entity';
import { ATTACHMENTS_CONTROLLERS } from './attachments/attachments.controller';
import { Thumbnails } from './attachments/thumbnails';
import { ThumbnailsController } from './attachments/thumbnails.controller';
import { SendingController } from './sending/sending.controller';
import { SendingService } from './sending/sending.service';

const ENTITIES = [AttachmentEntity];

/** Files on any record, and sending a file by mail. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'archive')],
  controllers: [...ATTACHMENTS_CONTROLLERS, SendingController, ThumbnailsController],
  providers: [SendingService, Thumbnails],
  exports: [Thumbnails],
})
export class FilesModule {}
