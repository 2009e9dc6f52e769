import type { ExportSpec, InputOf, OutputOf } from '@remise/contracts';
import type { personalData } from '@remise/contracts/identity/personal-data';
import { TABLES } from '@remise/contracts/tables';
import { all, join, sql, type Reader } from '@remise/service';
import { columnOf, selectList, type StoredTable } from './catalog';

type Call = ReturnType<typeof personalData>['records'];

const ROWS_AT_ONCE = 500;
/** Far enough below NATS's limit for text of any script. */
const CHARACTERS_AT_ONCE = 150_000;
const INTERNAL = /^(id|clubId|version|createdBy|updatedAt|userId)$|digest|hash|secret|token/i;

export function exportSpecOf(table: StoredTable): ExportSpec | undefined {
  const declared = TABLES[table.name];
  if (!declared || declared.export === false) return undefined;
  return declared.export ?? (columnOf(table, 'userId') && { as: table.name });
}

/** The next of a table's records that are the person's, also inactive ones. */
export async function exportRecords(
  reader: Reader,
  table: StoredTable,
  { by = ['userId'], fields }: ExportSpec,
  { userId, accountId, after }: InputOf<Call>,
): Promise<OutputOf<Call>> {
  const ties = table.columns
    .filter(({ field }) => by.includes(field))
    .map(({ field, name, type }) => {
      if (field === 'createdBy') return sql`t.${name} = ${accountId}`;
      return type === '_uuid' ? sql`${userId} = ANY(t.${name})` : sql`t.${name} = ${userId}`;
    });
  const shown = table.columns.filter(({ field }) =>
    fields ? [...fields, 'active', 'createdAt'].includes(field) : !INTERNAL.test(field),
  );
  const rows = await reader.query<{ id: string }>(sql`
    SELECT t.id, ${selectList(shown)} FROM ${table.from}
    WHERE ${all(sql`t.club_id = ${reader.ctx.club.id}`, join(ties, ' OR '), after && sql`t.id > ${after}`)}
    ORDER BY t.id LIMIT ${ROWS_AT_ONCE}`);

  const items: Record<string, unknown>[] = [];
  let characters = 0;
  for (const { id, ...values } of rows) {
    items.push(values);
    characters += JSON.stringify(values).length;
    if (characters > CHARACTERS_AT_ONCE || items.length === ROWS_AT_ONCE)
      return { items, last: id };
  }
  return { items, last: null };
}
