import { clubTable, foreignKey, migration, uniqueText } from '@remise/service';

export const roster = migration(
  2,
  'roster',
  clubTable(
    'duty',
    `run_id uuid NOT NULL,
     function_id uuid NOT NULL,
     user_id uuid,
     start_time text NOT NULL,
     end_time text NOT NULL,
     starts_at timestamptz NOT NULL,
     ends_at timestamptz NOT NULL CHECK (ends_at > starts_at),
     trainee boolean NOT NULL DEFAULT false,
     driving boolean NOT NULL DEFAULT false,
     note text NOT NULL DEFAULT ''`,
  ),
  foreignKey('duty', 'run_id', 'run'),
  'CREATE INDEX ON duty (club_id, user_id, starts_at) WHERE active',
  'CREATE INDEX ON duty (club_id, ends_at) WHERE active',
  clubTable('duty_template', 'name text NOT NULL, duties jsonb NOT NULL'),
  uniqueText('duty_template', 'name'),
  clubTable(
    'duty_offer',
    'duty_id uuid NOT NULL, user_id uuid NOT NULL, UNIQUE (club_id, duty_id, user_id)',
  ),
  foreignKey('duty_offer', 'duty_id', 'duty'),
  clubTable(
    'availability',
    `user_id uuid NOT NULL,
     day date NOT NULL,
     availability text NOT NULL,
     UNIQUE (club_id, day, user_id)`,
  ),
  clubTable(
    'calendar_feed',
    'user_id uuid NOT NULL, digest text NOT NULL UNIQUE, UNIQUE (club_id, user_id)',
  ),
  clubTable('roster_notice', 'user_id uuid NOT NULL, day date NOT NULL, line text NOT NULL'),
  'CREATE INDEX ON roster_notice (club_id, day)',
);
