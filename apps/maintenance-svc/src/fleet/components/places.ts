import { dayOf } from '@remise/contracts';
import type { Place } from '@remise/contracts/maintenance/components';
import { sql, type Change, type Reader, type Transaction } from '@remise/service';
import { LogEntryEntity } from '../logbook/log-entry.entity';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { recordsIn } from '../workshop/touched';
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

export interface Moved {
  /** The components that were moved, with all that has been in them. */
  readonly componentIds: readonly string[];
  /** Those that are no longer in the vehicle that they were in. */
  readonly leftIds: readonly string[];
  /** The first day on which something is different. */
  readonly day: string;
}

/** The moments at which a fitting no longer begins or ends, or newly does. */
const momentsOf = ({ before, after }: Change<FittingEntity>): string[] =>
  (['fittedAt', 'removedAt'] as const).flatMap((key) =>
    before?.[key] === after?.[key] ? [] : [before?.[key] ?? [], after?.[key] ?? []].flat(),
  );

/** Lets components' places and transactions follow the fittings that a transaction has changed. */
export async function followFittings(tx: Transaction): Promise<Moved | undefined> {
  const changes = tx.changesOf(FittingEntity);
  const [since] = changes.flatMap(momentsOf).sort();
  if (!since) return undefined;
  const movedIds = recordsIn(changes).map(({ componentId }) => componentId);
  const componentIds = await everWithin(tx, { componentIds: movedIds });
  const containments = await containmentsOf(tx, componentIds);
  const current = containments.filter(({ to }) => to === null);
  const parents = new Map(
    current.filter(({ depth }) => depth === 1).map((row) => [row.componentId, row.parentId]),
  );
  const carriers = new Map(
    current.filter(({ vehicleId }) => vehicleId).map((row) => [row.componentId, row.vehicleId]),
  );
  // Reversed, so that each component's first change wins: it tells the vehicle that it was in.
  const earlier = new Map(
    tx
      .changesOf(ComponentEntity)
      .flatMap(({ before }) => before ?? [])
      .reverse()
      .map(({ id, vehicleId }) => [id, vehicleId]),
  );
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
  return { componentIds, leftIds, day: dayOf(since, tx.ctx.club.timeZone) };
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
