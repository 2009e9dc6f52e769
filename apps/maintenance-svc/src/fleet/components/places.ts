import { dayOf } from '@remise/contracts';
import type { Place } from '@remise/contracts/maintenance/components';
import { sql, type Reader, type Transaction } from '@remise/service';
import { LogEntryEntity } from '../logbook/log-entry.entity';
// eslint-disable-next-line import-x/no-restricted-paths -- A change to the fleet moves due points.
import { settleMove } from '../../works/plans/settle-move';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { ComponentEntity, FittingEntity } from './component.entity';
import { containmentsOf, everWithin, vehicleAt } from './tree';

export async function placeName(reader: Reader, { parentId, vehicleId }: Place): Promise<string> {
  const parent = parentId && (await reader.get(ComponentEntity, parentId)).name;
  const vehicle = vehicleId && (await reader.get(VehicleEntity, vehicleId)).name;
  return [vehicle, parent].filter(Boolean).join(' › ');
}

/** A move within another component is logged on the vehicle that this was in at the time. */
async function relog(tx: Transaction, componentIds: string[], since: string): Promise<void> {
  const fittings = await tx.find(
    FittingEntity,
    sql`t.component_id = ANY(${componentIds}) AND t.parent_id IS NOT NULL
      AND coalesce(t.removed_at, t.fitted_at) >= ${since}`,
  );
  if (fittings.length === 0) return;
  const holders = await containmentsOf(tx, [...new Set(fittings.flatMap((f) => f.parentId ?? []))]);
  const entries = await tx.find(LogEntryEntity, {
    componentId: fittings.map(({ componentId }) => componentId),
    kind: ['fitted', 'removed'],
    voided: false,
  });
  const byMove = new Map(entries.map((e) => [[e.componentId, e.kind, e.sourceId].join(), e]));
  for (const { componentId, parentId, ...fitting } of fittings) {
    for (const [kind, moveId, moment] of [
      ['fitted', fitting.fittedBy, fitting.fittedAt],
      ['removed', fitting.removedBy, fitting.removedAt],
    ] as const) {
      const entry = moveId && byMove.get([componentId, kind, moveId].join());
      if (!entry || !moment || !parentId) continue;
      const vehicleId = vehicleAt(holders, parentId, moment);
      if (vehicleId === entry.vehicleId) continue;
      const place = await placeName(tx, { parentId, vehicleId });
      await tx.updateUnaudited(LogEntryEntity, entry.id, { vehicleId, place });
    }
  }
}

/**
 * Draws the consequences once components' fittings have changed from a moment on. `before` holds
 * the components as they were, and so the vehicles that they may have left.
 */
export async function afterMove(
  tx: Transaction,
  before: readonly ComponentEntity[],
  since: string,
): Promise<void> {
  const componentIds = await everWithin(tx, { componentIds: before.map(({ id }) => id) });
  const containments = await containmentsOf(tx, componentIds);
  const current = containments.filter(({ to }) => to === null);
  const parents = new Map(
    current.filter(({ depth }) => depth === 1).map((row) => [row.componentId, row.parentId]),
  );
  const carriers = new Map(
    current.filter(({ vehicleId }) => vehicleId).map((row) => [row.componentId, row.vehicleId]),
  );
  const earlier = new Map(before.map(({ id, vehicleId }) => [id, vehicleId]));
  const leftIds: string[] = [];
  for (const component of await tx.find(ComponentEntity, { id: componentIds })) {
    const { id } = component;
    const place = { parentId: parents.get(id) ?? null, vehicleId: carriers.get(id) ?? null };
    const carrier = earlier.has(id) ? earlier.get(id) : component.vehicleId;
    if (carrier && carrier !== place.vehicleId) leftIds.push(id);
    if (place.parentId !== component.parentId || place.vehicleId !== component.vehicleId)
      await tx.updateUnaudited(ComponentEntity, id, place);
  }
  await relog(tx, componentIds, since);
  await settleMove(tx, { componentIds, leftIds, day: dayOf(since, tx.ctx.club.timeZone) });
}

/** Where its latest move put a component in store. Within a day, the order of entry decides. */
export async function storedLocationOf(reader: Reader, componentId: string): Promise<string> {
  const moves = await reader.find(
    LogEntryEntity,
    { componentId, kind: ['fitted', 'removed', 'stored'], voided: false },
    'day',
  );
  const last = moves.at(-1);
  return last?.kind === 'stored' ? last.place : '';
}

/** Lets each component lie where its moves say, after one of them was redated or voided. */
export async function restoreLocations(tx: Transaction, moveId: string): Promise<void> {
  const entries = await tx.find(LogEntryEntity, { sourceId: moveId });
  const id = entries.flatMap(({ componentId }) => componentId ?? []);
  for (const component of await tx.find(ComponentEntity, { id, active: true })) {
    const location = await storedLocationOf(tx, component.id);
    if (location !== component.location)
      await tx.update(ComponentEntity, { id: component.id }, { location });
  }
}
