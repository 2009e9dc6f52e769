import { PHASES, type Correction, type Phase } from '@remise/contracts/maintenance/works';
import {
  sql,
  type Context,
  type Reader,
  type Sql,
  type Target,
  type Transaction,
} from '@remise/service';
import { WorkEntity } from './work.entity';

export const visiblePhases = (ctx: Context): Phase[] =>
  PHASES.filter((phase) => ctx.can(`works.${phase}:view`));

function visible(ctx: Context, work: WorkEntity): WorkEntity {
  ctx.require(`works.${work.phase}:view`);
  return work;
}

/** Whatever belongs to a work needs the right to view the work in its present phase. */
export async function getWork(reader: Reader, id: string): Promise<WorkEntity> {
  return visible(reader.ctx, await reader.get(WorkEntity, id));
}

export async function loadWork(tx: Transaction, target: Target): Promise<WorkEntity> {
  return visible(tx.ctx, await tx.load(WorkEntity, target));
}

/** Lifting a block is a status change, by whichever way it comes about. */
export function requireRightToUnblock(ctx: Context): void {
  ctx.require('works.status:edit');
}

/** Whether the work `t` is in a vehicle's records: it is on it, or was reported on it. */
export const isOfVehicle = (vehicleId: string): Sql =>
  sql`(t.vehicle_id = ${vehicleId} OR t.reported_vehicle_id = ${vehicleId})`;

/** A closed work's list of corrections, with one more. */
export function withCorrection(
  { actor }: Context,
  work: WorkEntity,
  changes: Correction['changes'],
  reason = '',
): Correction[] {
  return [
    ...work.corrections,
    { at: new Date().toISOString(), byName: actor.name, reason, changes },
  ];
}

/** Hours and parts can still change once a work is closed, but then the change stays visible. */
export async function noteIfClosed(
  tx: Transaction,
  work: WorkEntity,
  change: Correction['changes'][number],
  reason?: string,
): Promise<void> {
  if (work.phase !== 'closed' || change.before === change.after) return;
  await tx.update(
    WorkEntity,
    { id: work.id },
    { corrections: withCorrection(tx.ctx, work, [change], reason) },
  );
}
