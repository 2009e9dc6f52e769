import { clubTable, migration, uniqueText } from '@remise/service';

export const printTemplates = migration(
  4,
  'print-templates',
  clubTable(
    'letterhead',
    `sender text NOT NULL DEFAULT '',
     footer text NOT NULL DEFAULT '',
     show_logo boolean NOT NULL DEFAULT true,
     UNIQUE (club_id)`,
  ),
  clubTable(
    'print_template',
    'name text NOT NULL, subject text NOT NULL, file jsonb NOT NULL, mappings jsonb NOT NULL',
  ),
  uniqueText('print_template', 'name'),
);
