import { sql } from '@remise/service';

/** Lists folders with their whole path, each after the one that holds it. */
export const WITH_PATH = {
  join: sql`JOIN (
    WITH RECURSIVE tree AS (
      SELECT id, ARRAY[name] AS names FROM folder WHERE parent_id IS NULL
      UNION ALL SELECT folder.id, names || name FROM folder JOIN tree ON tree.id = parent_id)
    TABLE tree) tree ON tree.id = t.id`,
  select: { path: sql<string>`array_to_string(tree.names, ' › ')` },
  search: [sql`array_to_string(tree.names, ' ')`],
  sorts: { name: [sql`tree.names`] },
};
