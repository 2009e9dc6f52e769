import { sql, type Transaction, type Values } from '@remise/service';
import { lockWorkshop } from '../../fleet/workshop/lock';
import { SYSTEM_NAME } from './steps';
import { WorkStepEntity } from './work-step.entity';
import { WorkEntity } from './work.entity';

export type NewWork = Values<WorkEntity> & Pick<WorkEntity, 'kind' | 'title'>;

/** Every work is opened here, whoever or whatever causes it. Each gets the club's next number. */
export async function openWorks(tx: Transaction, list: readonly NewWork[]): Promise<WorkEntity[]> {
  if (list.length === 0) return [];
  const { club, actor, today } = tx.ctx;
  await lockWorkshop(tx);
  const [last] = await tx.query<{ number: number | null }>(
    sql`SELECT max(number) AS number FROM work WHERE club_id = ${club.id}`,
  );
  const works = await tx.insertMany(
    WorkEntity,
    list.map((work, index) => ({
      reportedVehicleId: work.automatic ? null : work.vehicleId,
      ...work,
      number: (last?.number ?? 0) + index + 1,
      openedOn: work.openedOn ?? today,
      reporterName: work.automatic ? SYSTEM_NAME : actor.name,
    })),
  );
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
