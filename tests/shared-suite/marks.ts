// Writes a mark into every text of every tab, in the records and in their history.
import type { Resource } from '@remise/authz';
import { TABLES } from '@remise/contracts/tables';
import { tabOf } from '@remise/contracts/tabs';
import type { OwnDemo } from '@remise/testing';

/** What all marks begin with, so that one search finds any of them. */
export const ANY_MARK = 'zqj';

export const markOf = (tab: Resource) =>
  `${ANY_MARK}${tab.replace(/\W/g, '').replace(/([aou])e/g, '$1')}jqz`;

/** The rows of the matrix that are a tab of a record's page. */
const TAB = /^(runs|users|vehicles|components)\.|^works\.(effort|notes|status)$/;
/** A choice, a time or a digest, which a mark would spoil. */
const CODE = String.raw`^([a-z][A-Za-z-]*|\d\d:\d\d(\+\d)?|[0-9a-f]{64})$|^[GPR]$`;

const fieldOf = (column: string) => column.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());
const columnOf = (field: string) => field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The tabs that show a field, each with the condition on the records whose field it shows. */
function tabsOf(table: string, field: string): [Resource, string][] {
  const { row } = TABLES[table];
  const own = tabOf(table, field);
  if (own) return [[own, 'true']];
  if (typeof row === 'string') return TAB.test(row) ? [[row as Resource, 'true']] : [];
  const by = columnOf(row.by);
  const tests = { set: `${by} IS NOT NULL`, unset: `${by} IS NULL` };
  return Object.entries(row.rows)
    .filter(([, tab]) => TAB.test(tab))
    .map(([value, tab]) => [tab, tests[value] ?? `${by} = '${value}'`]);
}

/** Gives each tab that now holds a mark, with the ids that its marked records name. */
export async function markTabs(demo: OwnDemo): Promise<Map<Resource, string>> {
  const columns = await demo.query<Record<'schema' | 'table' | 'column', string>>(
    `SELECT table_schema AS schema, table_name AS table, column_name AS column
     FROM information_schema.columns
     WHERE data_type = 'text' AND is_generated = 'NEVER' AND table_name = ANY($1)`,
    [Object.keys(TABLES)],
  );
  const marked = new Map<Resource, string>();
  for (const { schema, table, column } of columns) {
    const [name, field] = [`${schema}."${table}"`, fieldOf(column)];
    for (const [tab, condition] of tabsOf(table, field)) {
      // Each value stays unique, sorts unlike its id, and an address stays an address.
      const changed = await demo.query<{ record: string }>(
        `WITH marked AS (
           UPDATE ${name} SET "${column}" = $1 || right(id::text, 6) || coalesce(nullif("${column}", ''), '@a.example')
           WHERE ${condition} AND "${column}" IS NOT NULL
             AND NOT EXISTS (SELECT FROM ${name} WHERE "${column}" ~ $2)
           RETURNING *),
         history AS (
           UPDATE ${schema}.audit SET after = after || jsonb_build_object($3::text, (after ->> $3) || $1)
           WHERE record_id IN (SELECT id FROM marked) AND after ? $3)
         SELECT marked::text AS record FROM marked`,
        [markOf(tab), CODE, field],
      );
      const ids = changed.flatMap(({ record }) => record.match(/[0-9a-f-]{36}/g));
      if (ids.length > 0) marked.set(tab, [marked.get(tab), ...ids].join());
    }
  }
  return marked;
}
