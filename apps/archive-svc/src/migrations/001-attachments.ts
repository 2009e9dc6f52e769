import { clubTable, migration } from '@remise/service';

export const attachments = migration(
  1,
  'attachments',
  clubTable(
    'attachment',
    `shelf text NOT NULL,
     owner_id uuid NOT NULL,
     name text NOT NULL,
     caption text NOT NULL DEFAULT '',
     media_type text NOT NULL,
     size bigint NOT NULL,
     sha256 text NOT NULL,
     thumbnail jsonb`,
  ),
  'CREATE INDEX ON attachment (club_id, owner_id, shelf)',
);
