import { clubTable, foreignKey, migration, sharedTable, uniqueText } from '@remise/service';

const FORM = `name text NOT NULL, description text NOT NULL DEFAULT '', sections jsonb NOT NULL`;

export const checklistsAndTemplates = migration(
  6,
  'checklists',
  sharedTable('system_checklist_template', FORM),
  `CREATE UNIQUE INDEX system_checklist_template__name ON system_checklist_template (lower(name)) WHERE active`,
  clubTable('checklist_template', FORM),
  uniqueText('checklist_template', 'name'),
  clubTable(
    'checklist',
    `${FORM},
     template_id uuid NOT NULL,
     template_version integer NOT NULL,
     vehicle_id uuid,
     work_id uuid,
     run_id uuid,
     run_name text NOT NULL DEFAULT '',
     answers jsonb NOT NULL DEFAULT '[]',
     defects jsonb NOT NULL DEFAULT '[]',
     findings integer NOT NULL DEFAULT 0,
     remark text NOT NULL DEFAULT '',
     started_by_name text NOT NULL,
     completed_at timestamptz,
     completed_by_name text NOT NULL DEFAULT ''`,
  ),
  foreignKey('checklist', 'template_id', 'checklist_template'),
  foreignKey('checklist', 'vehicle_id', 'vehicle'),
  foreignKey('checklist', 'work_id', 'work'),
  'CREATE INDEX ON checklist (club_id, run_id)',
  clubTable(
    'checklist_document',
    'title text NOT NULL, checklist_id uuid UNIQUE, vehicle_id uuid, file jsonb NOT NULL',
  ),
  foreignKey('checklist_document', 'checklist_id', 'checklist'),
  foreignKey('checklist_document', 'vehicle_id', 'vehicle'),
  'ALTER TABLE rule ADD checklist_template_id uuid',
  foreignKey('rule', 'checklist_template_id', 'checklist_template'),
);
