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
import { CompletionController } from './completion.controller';
import { ChecklistDocumentsController } from './documents.controller';
import { FindingsController } from './findings.controller';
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
  providers: [ChecklistPhotos],
})
export class ChecklistsModule {}
