import { clubTable, migration, sharedTable } from '@remise/service';

const MODE = `read_only boolean NOT NULL DEFAULT false, banner text NOT NULL DEFAULT ''`;

export const system = migration(
  7,
  'system',
  clubTable('club_mode', `${MODE}, UNIQUE (club_id)`),
  sharedTable('installation_mode', MODE),
  'CREATE UNIQUE INDEX ON installation_mode ((true))',
  // Written by `remise backup`, as the database's owner.
  'CREATE TABLE backup (at timestamptz PRIMARY KEY DEFAULT clock_timestamp(), place text NOT NULL, error text NOT NULL)',
);
