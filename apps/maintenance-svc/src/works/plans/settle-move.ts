import { sql, type Transaction } from '@remise/service';
import { type Moved } from '../../fleet/components/places';
import { requireRightToUnblock } from '../works/work-access';
import { WorkEntity } from '../works/work.entity';
import { coverAgain } from './advance';
import { retargetEventsAfter } from './event-targets';
import { vehicleOfCompletion } from './work-of-plan';

/** Completions and events since a backdated move concern what was really fitted on their days. */
async function settlePast(tx: Transaction, { componentIds, day }: Moved): Promise<void> {
  const done = sql`t.kind = 'rule' AND t.phase = 'closed' AND NOT t.withdrawn AND t.done_on > ${day}`;
  for (const work of await tx.find(
    WorkEntity,
    sql`${done} AND t.component_id = ANY(${componentIds})`,
  )) {
    const vehicleId =
      (await vehicleOfCompletion(tx, work, work.doneOn as string)) ?? work.reportedVehicleId;
    if (vehicleId !== work.vehicleId) await tx.updateUnaudited(WorkEntity, work.id, { vehicleId });
  }
  // The transactions know each vehicle that the components were ever in, also by a voided move.
  const vehicles = await tx.query<{ id: string }>(sql`
    SELECT DISTINCT vehicle_id AS id FROM log_entry
    WHERE club_id = ${tx.ctx.club.id} AND component_id = ANY(${componentIds}) AND vehicle_id IS NOT NULL`);
  const vehicleIds = vehicles.map(({ id }) => id);
  const overhauls = await tx.find(
    WorkEntity,
    sql`${done} AND t.covered_by_id IS NULL AND (t.vehicle_id = ANY(${vehicleIds}) OR t.component_id IS NOT NULL)
      AND t.rule_id IN (SELECT id FROM rule WHERE covered_rule_ids <> '{}')`,
    'doneOn',
  );
  for (const work of overhauls) await coverAgain(tx, work, componentIds);
  await retargetEventsAfter(tx, vehicleIds, day);
}

/** Lets waiting works follow their components, and completions and events what was fitted. */
export async function followMove(tx: Transaction, moved: Moved): Promise<void> {
  const { componentIds, leftIds, day } = moved;
  const block = await tx.findOne(WorkEntity, {
    componentId: leftIds,
    phase: ['open', 'planned'],
    blocking: true,
    active: true,
  });
  if (block) requireRightToUnblock(tx.ctx);
  await tx.query(sql`
    UPDATE work SET vehicle_id = coalesce(component.vehicle_id, work.reported_vehicle_id) FROM component
    WHERE work.club_id = ${tx.ctx.club.id} AND component.id = work.component_id
      AND component.id = ANY(${componentIds}) AND work.phase <> 'closed'`);
  if (day < tx.ctx.today) await settlePast(tx, moved);
}
