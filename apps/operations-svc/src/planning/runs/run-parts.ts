import { accessProblems, recordProblems } from '@remise/contracts';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import type {
  ClubRecord,
  Context,
  EntityClass,
  Reader,
  Target,
  Transaction,
} from '@remise/service';
import type { Permission } from '@remise/authz';
import { RunEntity } from './run.entity';
import { ensureChangeable } from './runs.rules';

export interface RunPart extends ClubRecord {
  runId: string;
}

/** Locks a run whose plan is about to change. */
export async function changeableRun(tx: Transaction, target: Target): Promise<RunEntity> {
  const run = await tx.load(RunEntity, target);
  ensureChangeable(run);
  return run;
}

/** A part is found only under its own run. */
export async function partOf<E extends RunPart>(
  reader: Reader,
  entity: EntityClass<E>,
  { runId, id, version }: PartOfRun,
): Promise<E> {
  const part = await reader.get(entity, id);
  if (part.runId !== runId) throw recordProblems.notFound();
  if (version !== undefined && version !== part.version) throw recordProblems.stale();
  return part;
}

/** Locks the run, and with it all its parts, before reading the part that is about to change. */
export async function changeablePart<E extends RunPart>(
  tx: Transaction,
  entity: EntityClass<E>,
  target: PartOfRun,
): Promise<{ run: RunEntity; part: E }> {
  const run = await tx.load(RunEntity, { id: target.runId });
  const part = await partOf(tx, entity, target);
  ensureChangeable(run);
  return { run, part };
}

/** For parts that go as a side effect of an edit: Do covers one's own, and Da all. */
export function ensureMayRemove(
  ctx: Context,
  permission: Permission,
  parts: readonly ClubRecord[],
): void {
  for (const { createdBy } of parts) {
    ctx.require(permission);
    if (!ctx.rights.has(permission, createdBy === ctx.actor.accountId))
      throw accessProblems.ownOnly({ permission });
  }
}
