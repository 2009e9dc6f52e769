import { dayOf, formatInstant } from '@remise/contracts';
import { componentProblems as problems } from '@remise/contracts/maintenance/component-problems';
import type { Dated } from '@remise/contracts/maintenance/components';
import { sql, type Reader, type Transaction } from '@remise/service';
import { momentOf } from '../days/days.rules';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { ComponentEntity, FittingEntity } from './component.entity';
import { restoreLocations } from './places';
import { containmentsOf } from './tree';

/** Another move of a component that a move concerns. */
interface Neighbour {
  readonly name: string;
  readonly at: string;
  readonly isLater: boolean;
}

interface RecordedMove {
  readonly moment: string;
  readonly begun: FittingEntity[];
  readonly ended: FittingEntity[];
  readonly components: ComponentEntity[];
  readonly neighbours: Neighbour[];
}

/** Null for a move within the store, which changes no fitting. */
async function readMove(reader: Reader, moveId: string): Promise<RecordedMove | null> {
  const own = await reader.find(
    FittingEntity,
    sql`(t.fitted_by = ${moveId} OR t.removed_by = ${moveId})`,
  );
  const begun = own.filter(({ fittedBy }) => fittedBy === moveId);
  const ended = own.filter(({ removedBy }) => removedBy === moveId);
  const moment = begun[0]?.fittedAt ?? ended[0]?.removedAt;
  if (!moment) return null;
  const ids = own.map(({ componentId }) => componentId);
  const components = await reader.find(ComponentEntity, { id: ids });
  const fittings = await reader.find(FittingEntity, { componentId: ids });
  const neighbours = components.flatMap(({ id, name }) => {
    // A component's fittings are entered in their order.
    const steps = fittings
      .filter(({ componentId }) => componentId === id)
      .flatMap(({ fittedAt, fittedBy, removedAt, removedBy }) => [
        { at: fittedAt, by: fittedBy },
        ...(removedAt ? [{ at: removedAt, by: removedBy }] : []),
      ]);
    const position = steps.findIndex(({ by }) => by === moveId);
    return steps.flatMap(({ at, by }, index) =>
      by === moveId ? [] : { name, at, isLater: index > position },
    );
  });
  return { moment, begun, ended, components, neighbours };
}

/** No component may end up within itself, at any time. */
async function checkNoLoop(reader: Reader, components: readonly ComponentEntity[]): Promise<void> {
  const ids = components.map(({ id }) => id);
  const loop = (await containmentsOf(reader, ids)).find((row) => row.parentId === row.componentId);
  const looped = components.find(({ id }) => id === loop?.componentId);
  if (looped) throw problems.inItself({ name: looped.name }).at('day');
}

/** Resolves with the old and the new moment, as people read them. */
export async function redateMove(
  tx: Transaction,
  moveId: string,
  dated: Dated,
): Promise<{ before: string; after: string } | undefined> {
  const { timeZone } = tx.ctx.club;
  let moment = momentOf(dated, timeZone, new Date());
  const move = await readMove(tx, moveId);
  if (!move) return undefined;
  for (const { name, at, isLater } of move.neighbours) {
    if (isLater ? at >= moment : at <= moment) continue;
    if (dated.time !== undefined || dayOf(at, timeZone) !== dayOf(moment, timeZone))
      throw problems.outOfOrder({ name, moment: formatInstant(at, timeZone) }).at('day');
    moment = at;
  }
  // What gives way goes first, so that a component is never in two places.
  const changes = [
    ...move.ended.map((fitting) => [fitting, { removedAt: moment }] as const),
    ...move.begun.map((fitting) => [fitting, { fittedAt: moment }] as const),
  ];
  const isEarlier = moment < move.moment;
  for (const [fitting, values] of isEarlier ? changes : changes.toReversed())
    await tx.update(FittingEntity, fitting, values);
  await checkNoLoop(tx, move.components);
  return { before: formatInstant(move.moment, timeZone), after: formatInstant(moment, timeZone) };
}

/** Puts everything back where it was. The components that a configuration made are deactivated. */
export async function voidMove(tx: Transaction, moveId: string): Promise<void> {
  const move = await readMove(tx, moveId);
  if (move) {
    const later = move.neighbours.find(({ isLater }) => isLater);
    if (later)
      throw problems.movedSince({
        name: later.name,
        moment: formatInstant(later.at, tx.ctx.club.timeZone),
      });
    await tx.remove(FittingEntity, move.begun);
    for (const fitting of move.ended) {
      const { parentId, vehicleId, componentId } = fitting;
      await tx.reference(ComponentEntity, componentId, 'id');
      if (parentId) await tx.reference(ComponentEntity, parentId, 'id');
      if (vehicleId) await tx.reference(VehicleEntity, vehicleId, 'id');
      await tx.update(FittingEntity, fitting, { removedAt: null, removedBy: null });
    }
    await checkNoLoop(tx, move.components);
    if (move.begun.some(({ byConfiguration }) => byConfiguration))
      await discard(tx, move.components);
  }
  await restoreLocations(tx, moveId);
}

async function discard(tx: Transaction, components: ComponentEntity[]): Promise<void> {
  tx.ctx.require('components:create');
  const parentId = components.map(({ id }) => id);
  const added = await tx.findOne(FittingEntity, { parentId, removedAt: null });
  if (added) {
    const { name } = await tx.get(ComponentEntity, added.parentId as string);
    throw problems.holdsParts({
      name,
      part: (await tx.get(ComponentEntity, added.componentId)).name,
    });
  }
  await tx.deactivateMany(ComponentEntity, components);
}
