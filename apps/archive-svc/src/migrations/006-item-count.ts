import { migration } from '@remise/service';

/** The list's total comes from this index alone, without a visit to each item. */
export const itemCount = migration(
  6,
  'item-count',
  'CREATE INDEX item_count ON item (club_id) WHERE active',
);
