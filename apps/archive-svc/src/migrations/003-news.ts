import { clubTable, migration, sharedTable } from '@remise/service';

const COLUMNS = `
  title text NOT NULL,
  body text NOT NULL DEFAULT '',
  pinned boolean NOT NULL DEFAULT false,
  show_from date NOT NULL,
  show_until date,
  published boolean NOT NULL DEFAULT false,
  author_name text NOT NULL,
  pictures jsonb NOT NULL DEFAULT '[]'`;

export const news = migration(
  3,
  'news',
  clubTable('post', COLUMNS),
  sharedTable('association_post', COLUMNS),
);
