import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CollectionModule } from '../collection/collection.module';
import { FilesModule } from '../files/files.module';
import { NewsController } from './news/news.controller';
import { NewsService } from './news/news.service';
import { AssociationPostEntity, ClubPostEntity } from './news/post.entity';
import { LetterheadController } from './print/letterhead.controller';
import { PrintTemplatesController } from './print/print-templates.controller';
import { PrintTemplatesService } from './print/print-templates.service';
import { PrintValues } from './print/print-values';
import { LetterheadEntity, PrintTemplateEntity } from './print/print.entities';
import { PublicFiles } from './published/public-files';
import { PublishedController } from './published/published.controller';
import { PublishedService } from './published/published.service';

const ENTITIES = [AssociationPostEntity, ClubPostEntity, LetterheadEntity, PrintTemplateEntity];

/** News, the public pages, the letterhead and forms. */
@Module({
  imports: [FilesModule, CollectionModule, TypeOrmModule.forFeature(ENTITIES, 'archive')],
  controllers: [
    LetterheadController,
    NewsController,
    PrintTemplatesController,
    PublishedController,
  ],
  providers: [NewsService, PrintTemplatesService, PrintValues, PublicFiles, PublishedService],
})
export class PublishingModule {}
