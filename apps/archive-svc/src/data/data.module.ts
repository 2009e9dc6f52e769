import { Module } from '@nestjs/common';
import { Sheets } from '@remise/imports';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DATA_VIEWS_CONTROLLERS, DataViewsController } from './data-views/data-views.controller';
import { DataViewsService } from './data-views/data-views.service';
import { SavedViewEntity } from './data-views/saved-view.entity';
import { ImportEntity } from './imports/import.entity';
import { ImportsController } from './imports/imports.controller';
import { ImportsService } from './imports/imports.service';
import { ImporterController } from './imports/items.importer';
import { Runner } from './imports/runner';
import { OwnTablesController } from './personal-data/own-tables.controller';

const ENTITIES = [ImportEntity, SavedViewEntity];

/** The record of imports, and data views. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'archive')],
  controllers: [
    ...DATA_VIEWS_CONTROLLERS,
    DataViewsController,
    ImporterController,
    ImportsController,
    OwnTablesController,
  ],
  providers: [Sheets, DataViewsService, ImportsService, Runner],
})
export class DataModule {}
