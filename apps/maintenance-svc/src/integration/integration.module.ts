import { Module } from '@nestjs/common';
import { ViewSourceController } from './data-views/sources';
import { ImporterController } from './imports';
import { OwnTablesController } from './personal-data/own-tables.controller';

/** Imports and data views of the workshop's records. */
@Module({
  controllers: [ImporterController, OwnTablesController, ViewSourceController],
})
export class IntegrationModule {}
