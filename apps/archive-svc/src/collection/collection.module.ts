import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { FilesModule } from '../files/files.module';
import { DocumentsController } from './documents/documents.controller';
import { FolderEntity } from './documents/folder.entity';
import { FoldersService } from './documents/folders.service';
import { ExtractionWorker } from './extraction/extraction.worker';
import { ItemReader } from './items/item-reader';
import { ItemEntity, VersionEntity } from './items/item.entity';
import { ItemsController } from './items/items.controller';
import { ItemsService } from './items/items.service';
import { Links } from './items/links';
import { ItemMatcher } from './items/matching';
import { ItemOptionsController } from './items/options.controller';
import { Versions } from './items/versions';
import { ArchiveSearchController } from './search/archive-search.controller';
import { EverythingController } from './search/everything.controller';
import { Finders } from './search/finders';

const ENTITIES = [FolderEntity, ItemEntity, VersionEntity];

/** Archive items and documents, their text, and the search. */
@Module({
  imports: [FilesModule, TypeOrmModule.forFeature(ENTITIES, 'archive')],
  controllers: [
    ArchiveSearchController,
    DocumentsController,
    EverythingController,
    ItemOptionsController,
    ItemsController,
  ],
  providers: [
    ExtractionWorker,
    Finders,
    FoldersService,
    ItemMatcher,
    ItemReader,
    ItemsService,
    Links,
    Versions,
  ],
  exports: [Finders, ItemReader],
})
export class CollectionModule {}
