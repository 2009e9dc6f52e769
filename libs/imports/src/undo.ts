import { isDeepStrictEqual } from 'node:util';
import { Problem, inEachLanguage } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/data/import-problems';
import type { Undoing } from '@remise/contracts/data/imports';
import { sql, type ClubRecord, type Reader, type Transaction } from '@remise/service';
import { inSlices } from '@remise/tables';
import { inBatches, planForManyRows, updateAll } from './batches';
import { entriesOf, type Written } from './write-state';
import type { Importer, RowValues } from './importer';
import { keysOf } from './recognise';

const NAMED = 500;

interface Trace {
  readonly id: string;
  readonly isCreated: boolean;
  /** What the import's changes, and those after it, replaced; the newest first. */
  readonly replaced: RowValues[] | null;
  readonly replacedLater: RowValues[] | null;
}

/** What the audit trail knows of each record that the import wrote, the last one first. */
function tracesOf(tx: Transaction, { entity }: Importer, written: Written): Promise<Trace[]> {
  return tx.query(sql`
    SELECT record_id AS id, created AS "isCreated", replaced,
      (SELECT jsonb_agg(later.before ORDER BY later.id DESC) FROM audit later
       WHERE later.club_id = ${tx.ctx.club.id} AND later.record_id = own.record_id AND later.id > own.last) AS "replacedLater"
    FROM (
      SELECT record_id, max(id) AS last, bool_or(action = 'create') AS created,
        jsonb_agg(before ORDER BY id DESC) FILTER (WHERE before IS NOT NULL) AS replaced
      FROM audit WHERE ${entriesOf(tx, written)} AND entity = ${tx.tableOf(entity)} GROUP BY record_id) own
    ORDER BY last DESC`);
}

const earliest = (values: RowValues[] | null): RowValues =>
  Object.assign({}, ...(values ?? [])) as RowValues;

/** A change that has itself been taken back does not count. */
const isChanged = (record: object, { replacedLater }: Trace): boolean =>
  Object.entries(earliest(replacedLater)).some(
    ([field, value]) => !isDeepStrictEqual(value, (record as RowValues)[field]),
  );

/** The records that are inactive because an import was taken back, with this operation. */
export async function undoneAmong(
  reader: Reader,
  records: readonly ClubRecord[],
  operation: string,
): Promise<Set<string>> {
  const ids = records.filter(({ active }) => !active).map(({ id }) => id);
  if (ids.length === 0) return new Set();
  const rows = await reader.query<{ id: string }>(sql`
    SELECT record_id AS id FROM audit
    WHERE club_id = ${reader.ctx.club.id} AND record_id = ANY(${ids}) AND action = 'deactivate'
    GROUP BY record_id HAVING (array_agg(operation ORDER BY id DESC))[1] = ${operation}`);
  return new Set(rows.map(({ id }) => id));
}

/** The ids of the records that the import created. */
export async function createdBy(
  reader: Reader,
  { entity }: Importer,
  written: Written,
): Promise<string[]> {
  const rows = await reader.query<{ id: string }>(sql`
    SELECT record_id AS id FROM audit
    WHERE ${entriesOf(reader, written)} AND entity = ${reader.tableOf(entity)} AND action = 'create'`);
  return rows.map(({ id }) => id);
}

/** Deactivates what the import created, and gives back the values that it replaced. */
export async function undoImport(
  tx: Transaction,
  importer: Importer,
  written: Written,
  used: ReadonlySet<string>,
): Promise<Undoing> {
  await planForManyRows(tx);
  const rules = await importer.rules(tx);
  const traces = await tracesOf(tx, importer, written);
  const records = new Map<string, ClubRecord>();
  const children = new Map<unknown, number>();
  const countChild = (record: object, by: number): void => {
    const parent = importer.parent && (record as RowValues)[importer.parent];
    children.set(parent, (children.get(parent) ?? 0) + by);
  };
  const holders = new Map<string, ClubRecord>();
  await inSlices(rules.records, (record) => {
    if (!record.active) return;
    for (const [, key] of keysOf(importer, record)) holders.set(key, record);
    records.set(record.id, record);
    countChild(record, 1);
  });
  const removed: ClubRecord[] = [];
  const reverted: { before: ClubRecord; values: RowValues }[] = [];
  const spared: { record: ClubRecord; problem: Problem }[] = [];

  await inSlices(traces, (trace) => {
    const record = records.get(trace.id);
    if (!record) return;
    try {
      if (isChanged(record, trace)) throw rowProblems.changedSince();
      if (trace.isCreated) {
        if (used.has(record.id) || children.get(record.id)) throw rowProblems.inUse();
        importer.checkRemoval(tx.ctx, record);
        removed.push(record);
        countChild(record, -1);
      } else {
        const values = earliest(trace.replaced);
        for (const [field, key] of keysOf(importer, values)) {
          const holder: ClubRecord = holders.get(key) ?? record;
          if (holder !== record)
            throw rowProblems.keyTaken({
              name: importer.nameOf(holder),
              value: `${values[field]}`,
            });
        }
        rules.checkChange(record, values);
        reverted.push({ before: record, values });
      }
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      spared.push({ record, problem });
    }
  });
  await inBatches(tx, removed, (batch) => tx.deactivateMany(importer.entity, batch));
  await inBatches(tx, reverted, (batch) => updateAll(tx, importer, rules, batch));
  return {
    deactivated: removed.length,
    reverted: reverted.length,
    sparedCount: spared.length,
    spared: spared.slice(0, NAMED).map(({ record, problem }) => ({
      name: importer.nameOf(record),
      reason: inEachLanguage((language) => problem.details(language).detail),
    })),
  };
}
