import { sql, type Transaction, type Values } from '@remise/service';
import { lockWorkshop } from '../../fleet/workshop/lock';
import { SYSTEM_NAME } from './steps';
import { WorkStepEntity } from './work-step.entity';
import { WorkEntity } from './work.entity';

export type NewWork = Values<WorkEntity> & Pick<WorkEntity, 'kind' | 'title'>;

/** Each gets the club's next number. */
async function insertWorks(tx: Transaction, list: readonly NewWork[]): Promise<WorkEntity[]> {
  if (list.length === 0) return [];
  const { club, actor, today } = tx.ctx;
  await lockWorkshop(tx);
  const [last] = await tx.query<{ number: number | null }>(
    sql`SELECT max(number) AS number FROM work WHERE club_id = ${club.id}`,
  );
  return tx.insertMany(
    WorkEntity,
    list.map((work, index) => ({
      reportedVehicleId: work.automatic ? null : work.vehicleId,
      ...work,
      number: (last?.number ?? 0) + index + 1,
      openedOn: work.openedOn ?? today,
      reporterName: work.automatic ? SYSTEM_NAME : actor.name,
    })),
  );
}

/** Every work is opened here, whoever or whatever causes it. */
export async function openWorks(tx: Transaction, list: readonly NewWork[]): Promise<WorkEntity[]> {
  const works = await insertWorks(tx, list);
  await tx.insertMany(
    WorkStepEntity,
    works.map(({ id, reporterName }) => ({
      workId: id,
      kind: 'opened' as const,
      actorName: reporterName,
    })),
  );
  return works;
}

/**
 * Works from a table. One that is closed already begins with that step. The work's own audit entry says
 * all that this first step does, so the step gets none.
 */
export async function takeOverWorks(tx: Transaction, list: readonly NewWork[]): Promise<void> {
  const works = await insertWorks(tx, list);
  const kinds = works.map(({ phase }) => (phase === 'closed' ? 'close' : 'opened'));
  const { club, actor } = tx.ctx;
  await tx.query(sql`
    INSERT INTO work_step (club_id, created_by, actor_name, work_id, kind)
    SELECT ${club.id}::uuid, ${actor.accountId}::uuid, ${actor.name}::text, *
    FROM unnest(${works.map(({ id }) => id)}::uuid[], ${kinds}::text[])`);
}
