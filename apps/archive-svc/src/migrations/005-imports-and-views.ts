import { clubTable, migration } from '@remise/service';

export const importsAndViews = migration(
  5,
  'imports-and-views',
  clubTable(
    'import',
    `kind text NOT NULL,
     state text NOT NULL DEFAULT 'draft',
     file jsonb NOT NULL,
     author_name text NOT NULL,
     progress integer NOT NULL DEFAULT 0,
     counts jsonb,
     skipped jsonb,
     layout jsonb,
     failure jsonb,
     undone_at timestamptz,
     undoing jsonb`,
  ),
  clubTable(
    'saved_view',
    `name text NOT NULL,
     shared boolean NOT NULL,
     source text NOT NULL,
     columns text[] NOT NULL,
     filters text[] NOT NULL,
     group_by text NOT NULL,
     order_by text NOT NULL`,
  ),
);
