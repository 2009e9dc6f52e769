import { recordProblems } from '@remise/contracts';
import {
  MAX_CHANGED_RUNS,
  changeProblems,
  type ChangeScope,
} from '@remise/contracts/operations/run-changes';
import { Transaction, sql, type Reader } from '@remise/service';
import { distinct, groupedBy, idsOf } from '../../master-data/directory/lists';
import { ReservationEntity } from '../../planning/reservations/reservation.entity';
import { RunEntity } from '../../planning/runs/run.entity';
import { isAhead } from '../../planning/runs/runs.rules';
import type { KeptBecause } from './proposal';

/** Within a day, the trainsets in the order in which they begin, and then the events. */
export const BY_DAY = ['day', sql`t.kind = 'event'`, 'startsAt'] as const;

/** In a write, the runs are locked, and with them all their parts. */
export async function heldRuns(reader: Reader, id: readonly string[]): Promise<RunEntity[]> {
  if (reader instanceof Transaction)
    await reader.query(
      sql`SELECT FROM run WHERE club_id = ${reader.ctx.club.id} AND id = ANY(${id}) ORDER BY id FOR NO KEY UPDATE`,
    );
  return reader.find(RunEntity, { id }, ...BY_DAY);
}

/** The runs that an input's `runIds` name. */
export async function namedRuns(reader: Reader, runIds: readonly string[]): Promise<RunEntity[]> {
  const runs = await heldRuns(reader, runIds);
  const known = new Set(idsOf(runs.filter(({ active }) => active)));
  const unknown = runIds.findIndex((id) => !known.has(id));
  if (unknown >= 0) throw recordProblems.unknownReference().at(`runIds.${unknown}`);
  return runs;
}

/** The same runs on the other days of their patterns that the scope covers. */
export async function siblingsOf(
  reader: Reader,
  chosen: readonly RunEntity[],
  scope: ChangeScope,
): Promise<RunEntity[]> {
  const patternId = distinct(chosen.map((run) => run.patternId));
  if (scope === 'day' || patternId.length === 0) return [];
  const siblings = (await reader.find(RunEntity, { patternId, active: true })).filter(
    (run) =>
      !chosen.some(({ id }) => id === run.id) &&
      chosen.some(
        ({ patternKey, day }) =>
          patternKey === run.patternKey && (scope === 'all' || day <= run.day),
      ),
  );
  const count = chosen.length + siblings.filter((run) => !leftAlone(run)).length;
  if (count > MAX_CHANGED_RUNS) throw changeProblems.tooMany({ count, limit: MAX_CHANGED_RUNS });
  return heldRuns(reader, idsOf(siblings));
}

/** Why a change to a pattern's days passes one of them by. */
export function leftAlone(run: RunEntity, now = new Date()): KeptBecause | undefined {
  if (run.status === 'closed' || run.status === 'cancelled') return run.status;
  return isAhead(run, now) ? undefined : 'over';
}

/** The keys of those patterns' runs of which every day that can still change is chosen, and not just one. */
export async function whollyChosen(
  reader: Reader,
  chosen: readonly RunEntity[],
): Promise<Set<string | null>> {
  const ids = new Set(idsOf(chosen));
  const patternId = distinct(chosen.map((run) => run.patternId));
  if (chosen.length < 2 || patternId.length === 0) return new Set();
  const members = await reader.find(RunEntity, { patternId, active: true });
  const openWith = groupedBy(
    members.filter((run) => !leftAlone(run)),
    (run) => run.patternKey,
  );
  return new Set(
    distinct(chosen.map((run) => run.patternKey)).filter(
      (key) => openWith(key).length > 1 && openWith(key).every(({ id }) => ids.has(id)),
    ),
  );
}

export async function bookedAmong(reader: Reader, runId: readonly string[]): Promise<Set<string>> {
  return new Set(
    (await reader.find(ReservationEntity, { runId, active: true })).map((booking) => booking.runId),
  );
}
