import { clubTable, foreignKey, migration, uniqueText } from '@remise/service';

export const placesAndRuns = migration(
  1,
  'places-and-runs',
  clubTable(
    'place',
    `name text NOT NULL,
     abbreviation text NOT NULL DEFAULT '',
     uic text NOT NULL DEFAULT '',
     latitude double precision,
     longitude double precision`,
  ),
  uniqueText('place', 'name'),
  'CREATE INDEX ON place (club_id, name, id) WHERE active',
  clubTable(
    'run',
    `title text NOT NULL,
     day date NOT NULL,
     description text NOT NULL DEFAULT '',
     from_place_id uuid NOT NULL,
     to_place_id uuid NOT NULL,
     train_category text NOT NULL DEFAULT 'A'`,
  ),
  foreignKey('run', 'from_place_id', 'place'),
  foreignKey('run', 'to_place_id', 'place'),
  clubTable(
    'consist_entry',
    `run_id uuid NOT NULL,
     position integer NOT NULL,
     vehicle_id uuid NOT NULL,
     brake_position text NOT NULL,
     brake_cut_out boolean NOT NULL,
     hauled_dead boolean NOT NULL,
     load_kg integer NOT NULL`,
  ),
  foreignKey('consist_entry', 'run_id', 'run'),
);
