import { sql, type Transaction } from '@remise/service';
import { closeWork } from './close-work';
import { WorkEntity } from './work.entity';

/** Whether hours, notes, parts or a checklist belong to the work `t`. */
export const HAS_RECORDS = sql`(
  EXISTS (SELECT FROM effort WHERE club_id = t.club_id AND work_id = t.id AND active AND NOT voided)
  OR EXISTS (SELECT FROM work_note WHERE club_id = t.club_id AND work_id = t.id AND active)
  OR EXISTS (SELECT FROM stock_movement WHERE club_id = t.club_id AND work_id = t.id AND NOT voided)
  OR EXISTS (SELECT FROM checklist WHERE club_id = t.club_id AND work_id = t.id AND active))`;

/** Closes those of the works that opened by themselves, that nobody has touched and no event needs. */
export async function withdrawUntouched(
  tx: Transaction,
  works: readonly { id: string }[],
): Promise<void> {
  if (works.length === 0) return;
  const untouched = await tx.find(
    WorkEntity,
    sql`t.id = ANY(${works.map(({ id }) => id)}) AND t.automatic AND t.version = 1 AND NOT ${HAS_RECORDS}
      AND NOT EXISTS (SELECT FROM event_demand WHERE club_id = t.club_id AND work_id = t.id)`,
  );
  for (const work of untouched)
    await closeWork(tx, work, { doneOn: tx.ctx.today, withdrawn: true });
}
