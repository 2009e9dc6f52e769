import { migration } from '@remise/service';

export const importJobs = migration(
  8,
  'import-jobs',
  `CREATE TABLE import_job (
     import_id uuid PRIMARY KEY REFERENCES import ON DELETE CASCADE,
     token uuid NOT NULL DEFAULT gen_random_uuid(),
     envelope jsonb NOT NULL,
     run jsonb NOT NULL,
     attempts integer NOT NULL DEFAULT 0,
     due_at timestamptz NOT NULL
   )`,
);
