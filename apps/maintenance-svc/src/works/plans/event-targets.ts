import { formatDay } from '@remise/contracts';
import { sql, type Reader, type Transaction } from '@remise/service';
import { EventDemandEntity } from '../events/event-demand.entity';
import { LogEntryEntity } from '../../fleet/logbook/log-entry.entity';
import { WorkEntity } from '../works/work.entity';
import { plansWithin } from './rule-works';

type Target = Pick<EventDemandEntity, 'ruleId' | 'planId'>;

export const causeOf = ({ subject, day, remark }: LogEntryEntity): string =>
  [`${subject}, ${formatDay(day)}`, remark].filter(Boolean).join(': ');

/**
 * Each rule's plans on the vehicle and on what was fitted in it that day. Failing those, the plans
 * of what is fitted now, which may have been recorded later; failing those too, the vehicle as such.
 */
export async function targetsOf(
  reader: Reader,
  ruleIds: readonly string[],
  vehicleId: string,
  day: string,
): Promise<Target[]> {
  const vehicle = { vehicleId, componentId: null };
  const candidates = [
    await plansWithin(reader, ruleIds, vehicle, day),
    await plansWithin(reader, ruleIds, vehicle),
  ];
  return ruleIds.flatMap((ruleId): Target[] => {
    const own = candidates
      .map((plans) => plans.filter((plan) => plan.ruleId === ruleId))
      .find(({ length }) => length > 0);
    return own?.map(({ id }) => ({ ruleId, planId: id })) ?? [{ ruleId, planId: null }];
  });
}

/** Aims an event at what was in the vehicle on its day, after that day or the fittings have changed. */
async function retarget(tx: Transaction, sourceId: string): Promise<void> {
  const demands = await tx.find(EventDemandEntity, { sourceId, voided: false });
  const [first] = demands;
  if (!first) return;
  const ruleIds = [...new Set(demands.map(({ ruleId }) => ruleId))];
  const targets = await targetsOf(tx, ruleIds, first.vehicleId, first.day);
  const isAmong = (list: readonly Target[], { ruleId, planId }: Target): boolean =>
    list.some((other) => other.ruleId === ruleId && other.planId === planId);
  for (const demand of demands.filter((one) => !isAmong(targets, one)))
    await tx.update(EventDemandEntity, demand, { voided: true });
  await tx.insertMany(
    EventDemandEntity,
    targets
      .filter((target) => !isAmong(demands, target))
      .map((target) => ({ ...first, ...target, workId: null })),
  );
}

/** Follows the correction or the voiding of an event's transaction. */
export async function changeEvent(
  tx: Transaction,
  sourceId: string,
  values: { day: string } | { voided: true },
): Promise<void> {
  const demands = await tx.find(EventDemandEntity, { sourceId, voided: false });
  if (demands.length === 0) return;
  tx.ctx.require('vehicles.maintenance:edit');
  const description = causeOf(await tx.get(LogEntryEntity, sourceId));
  for (const demand of demands) {
    await tx.update(EventDemandEntity, demand, { ...values, description });
    const work = demand.workId && (await tx.get(WorkEntity, demand.workId));
    if (work && 'day' in values)
      await tx.updateUnaudited(WorkEntity, work.id, {
        description: work.description.replace(demand.description, () => description),
        openedOn: work.byEvent && work.openedOn === demand.day ? values.day : undefined,
      });
  }
  await retarget(tx, sourceId);
}

/** After a move on a past day: the events since then may have hit other components. */
export async function retargetEventsAfter(
  tx: Transaction,
  vehicleIds: readonly string[],
  day: string,
): Promise<void> {
  const demands = await tx.find(
    EventDemandEntity,
    sql`t.vehicle_id = ANY(${vehicleIds}) AND t.day > ${day} AND NOT t.voided`,
  );
  const sourceIds = new Set(demands.map(({ sourceId }) => sourceId));
  for (const sourceId of sourceIds) await retarget(tx, sourceId);
}
