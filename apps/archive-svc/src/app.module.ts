import { Module } from '@nestjs/common';
import { ServiceModule, sql } from '@remise/service';
import { CollectionModule } from './collection/collection.module';
import { DataModule } from './data/data.module';
import { FilesModule } from './files/files.module';
import { MIGRATIONS } from './migrations';
import { PublishingModule } from './publishing/publishing.module';

/** The platform, and the layers from the bottom up. */
@Module({
  imports: [
    ServiceModule.forService({
      name: 'archive',
      migrations: MIGRATIONS,
      waitingJobs: sql`SELECT count(*) FROM extraction_job`,
    }),
    FilesModule,
    CollectionModule,
    PublishingModule,
    DataModule,
  ],
})
export class AppModule {}
