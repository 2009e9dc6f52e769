import { isDeepStrictEqual } from 'node:util';
import { Problem } from '@remise/contracts';
import { rowProblems } from '@remise/contracts/archive/import-problems';
import type { Undoing } from '@remise/contracts/archive/imports';
import { sql, type ClubRecord, type Transaction } from '@remise/service';
import type { Importer, RowValues } from './importer';
import { inBatches, updateEach } from './job';
import { inEachLanguage } from './report';

const NAMED = 500;

interface Trace {
  readonly id: string;
  readonly isCreated: boolean;
  /** What the import's changes, and those after it, replaced; the newest first. */
  readonly replaced: RowValues[] | null;
  readonly replacedLater: RowValues[] | null;
}

/** What the audit trail knows of each record that the import wrote, the last one first. */
function tracesOf(tx: Transaction, id: string, operation: string, since: string): Promise<Trace[]> {
  const club = tx.ctx.club.id;
  return tx.query(sql`
    SELECT record_id AS id, created AS "isCreated", replaced,
      (SELECT jsonb_agg(later.before ORDER BY later.id DESC) FROM audit later
       WHERE later.club_id = ${club} AND later.record_id = own.record_id AND later.id > own.last) AS "replacedLater"
    FROM (
      SELECT record_id, max(id) AS last, bool_or(action = 'create') AS created,
        jsonb_agg(before ORDER BY id DESC) FILTER (WHERE before IS NOT NULL) AS replaced
      FROM audit
      WHERE club_id = ${club} AND at >= ${since} AND request_id = ${id} AND operation = ${operation}
      GROUP BY record_id) own
    ORDER BY last DESC`);
}

const earliest = (values: RowValues[] | null): RowValues =>
  Object.assign({}, ...(values ?? [])) as RowValues;

/** A change that has itself been taken back does not count. */
const isChanged = (record: object, { replacedLater }: Trace): boolean =>
  Object.entries(earliest(replacedLater)).some(
    ([field, value]) => !isDeepStrictEqual(value, (record as RowValues)[field]),
  );

/** Deactivates what the import created, and gives back the values that it replaced. */
export async function undoImport(
  tx: Transaction,
  importer: Importer,
  written: { id: string; operation: string; since: string },
): Promise<Undoing> {
  const rules = await importer.rules(tx);
  const checkRemoval = await importer.removal(tx);
  const records = new Map(rules.records.map((record) => [record.id, record]));
  const removed: ClubRecord[] = [];
  const reverted: { before: ClubRecord; values: RowValues }[] = [];
  const spared: { record: ClubRecord; problem: Problem }[] = [];

  for (const trace of await tracesOf(tx, written.id, written.operation, written.since)) {
    const record = records.get(trace.id);
    if (!record) continue;
    try {
      if (isChanged(record, trace)) throw rowProblems.changedSince();
      if (trace.isCreated) {
        checkRemoval(record);
        removed.push(record);
      } else {
        const values = earliest(trace.replaced);
        rules.checkChange(record, values);
        reverted.push({ before: record, values });
      }
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      spared.push({ record, problem });
    }
  }
  await inBatches(tx, removed, (inner, batch) => inner.deactivateMany(importer.entity, batch));
  await inBatches(tx, reverted, (inner, batch) => updateEach(inner, importer, rules, batch));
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
