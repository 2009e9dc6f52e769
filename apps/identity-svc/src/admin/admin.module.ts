import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ViewSourceController } from './data-views/clubs.source';
import { ImporterController } from './imports/people.importer';
import { AuditReader } from './logs/audit-reader';
import { LOGS_CONTROLLERS, LogsController } from './logs/logs.controller';
import { AnonymisingService } from './personal-data/anonymising.service';
import { Erasures } from './personal-data/erasures';
import { OwnTablesController } from './personal-data/own-tables.controller';
import { PersonalDataController } from './personal-data/personal-data.controller';
import { PersonalExport } from './personal-data/personal-export';
import { ClubExport } from './system/club-export';
import { FailedJobsController } from './system/failed-jobs.controller';
import { ClubModeEntity, InstallationModeEntity } from './system/mode.entity';
import { SystemController } from './system/system.controller';
import { SystemService } from './system/system.service';

const ENTITIES = [ClubModeEntity, InstallationModeEntity];

/** Logs, the system page, personal data, imports and data views. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'identity')],
  controllers: [
    ...LOGS_CONTROLLERS,
    FailedJobsController,
    ImporterController,
    LogsController,
    OwnTablesController,
    PersonalDataController,
    SystemController,
    ViewSourceController,
  ],
  providers: [AnonymisingService, AuditReader, ClubExport, Erasures, PersonalExport, SystemService],
})
export class AdminModule {}
