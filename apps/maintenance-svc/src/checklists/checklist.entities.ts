import type { StoredFile } from '@remise/contracts';
import type { Answer } from '@remise/contracts/maintenance/checklist-answers';
import type { ChecklistSection } from '@remise/contracts/maintenance/checklist-templates';
import type { ChecklistDefect } from '@remise/contracts/maintenance/checklists';
import { type EntryCorrection } from '@remise/contracts/maintenance/corrections';
import { ClubRecord, SharedRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

export abstract class ChecklistForm extends SharedRecord {
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('jsonb') sections!: ChecklistSection[];
}

@Entity('system_checklist_template')
export class SystemChecklistTemplateEntity extends ChecklistForm {}

@Entity('checklist_template')
export class ChecklistTemplateEntity extends ChecklistForm {
  @Column('uuid') clubId!: string;
}

/** It holds its own copy of the template, so that no later change to that reaches it. */
@Entity('checklist')
export class ChecklistEntity extends ChecklistForm {
  @Column('uuid') clubId!: string;
  @Column('uuid') templateId!: string;
  @Column('integer') templateVersion!: number;
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('uuid', { nullable: true }) workId!: string | null;
  @Column('uuid', { nullable: true }) runId!: string | null;
  @Column('text') runName!: string;
  @Column('jsonb') answers!: Answer[];
  @Column('jsonb') defects!: ChecklistDefect[];
  @Column('integer') findings!: number;
  @Column('text') remark!: string;
  @Column('text') startedByName!: string;
  @Column('timestamptz', { nullable: true }) completedAt!: string | null;
  @Column('text') completedByName!: string;
  @Column('boolean') voided!: boolean;
  @Column('jsonb') corrections!: EntryCorrection[];
}

@Entity('checklist_document')
export class ChecklistDocumentEntity extends ClubRecord {
  @Column('text') title!: string;
  @Column('uuid', { nullable: true }) checklistId!: string | null;
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('jsonb') file!: StoredFile;
}
