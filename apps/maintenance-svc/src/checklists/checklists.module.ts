import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { FleetModule } from '../fleet/fleet.module';
import { ChecklistPhotos } from './checklist-photos';
import {
  ChecklistDocumentEntity,
  ChecklistEntity,
  ChecklistTemplateEntity,
  SystemChecklistTemplateEntity,
} from './checklist.entities';
import { ChecklistsController } from './checklists.controller';
import { ChecklistsService } from './checklists.service';
import { CompletionController } from './completion.controller';
import { CompletionService } from './completion.service';
import { ChecklistDocumentsController } from './documents.controller';
import { FindingsController } from './findings.controller';
import { FindingsService } from './findings.service';
import { CHECKLIST_TEMPLATE_PICKERS, TEMPLATE_CONTROLLERS } from './templates.controller';

const ENTITIES = [
  ChecklistDocumentEntity,
  ChecklistEntity,
  ChecklistTemplateEntity,
  SystemChecklistTemplateEntity,
];

/** Checklists, their templates and their findings. */
@Module({
  imports: [FleetModule, TypeOrmModule.forFeature(ENTITIES, 'maintenance')],
  controllers: [
    ...CHECKLIST_TEMPLATE_PICKERS,
    ...TEMPLATE_CONTROLLERS,
    ChecklistDocumentsController,
    ChecklistsController,
    CompletionController,
    FindingsController,
  ],
  providers: [ChecklistPhotos, ChecklistsService, CompletionService, FindingsService],
})
export class ChecklistsModule {}
