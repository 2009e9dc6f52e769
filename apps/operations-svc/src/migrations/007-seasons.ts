import { clubTable, foreignKey, migration, sortByValue, uniqueText } from '@remise/service';

export const seasons = migration(
  7,
  'seasons',
  clubTable('line', `name text NOT NULL, manager text NOT NULL DEFAULT '', stops jsonb NOT NULL`),
  uniqueText('line', 'name'),
  sortByValue('line', 'name', 'manager'),
  `ALTER TABLE stop ADD train_number text NOT NULL DEFAULT '', ADD train_id uuid,
     ADD train_cancelled boolean NOT NULL DEFAULT false, ADD manager text NOT NULL DEFAULT ''`,
  clubTable('day_pattern', `name text NOT NULL, titles text[] NOT NULL, blueprints jsonb NOT NULL`),
  uniqueText('day_pattern', 'name'),
  sortByValue('day_pattern', 'name'),
  `ALTER TABLE run ADD paths jsonb NOT NULL DEFAULT '[]',
     ADD pattern_id uuid, ADD pattern_key uuid, ADD pattern_marks jsonb`,
  foreignKey('run', 'pattern_id', 'day_pattern'),
  clubTable(
    'run_change',
    `summary jsonb NOT NULL, run_count integer NOT NULL, first_day date NOT NULL,
     last_day date NOT NULL, undone_at timestamptz, way_back jsonb`,
  ),
  'CREATE INDEX ON run_change (club_id, created_at)',
  `ALTER TABLE duty ADD place_id uuid, ADD stationary boolean NOT NULL DEFAULT false,
     ADD breaks jsonb NOT NULL DEFAULT '[]', ADD break_minutes integer NOT NULL DEFAULT 0`,
  foreignKey('duty', 'place_id', 'place'),
  `UPDATE duty_template SET duties = (
     SELECT jsonb_agg('{"placeId": null, "stationary": false, "breaks": []}' || duty ORDER BY n)
     FROM jsonb_array_elements(duties) WITH ORDINALITY AS listed (duty, n))`,
  `ALTER TABLE operating_rules ADD minimum_crews jsonb NOT NULL DEFAULT '[]',
     ADD partial_ratios jsonb NOT NULL DEFAULT '[]'`,
  `ALTER TABLE closing ADD trains jsonb NOT NULL DEFAULT '[]'`,
);
