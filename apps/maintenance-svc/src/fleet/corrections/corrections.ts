import {
  correctionProblems,
  type EntryCorrection,
  type EntryField,
} from '@remise/contracts/maintenance/corrections';
import type { Context, EntityClass, Target, Transaction } from '@remise/service';
import type { EntryRecord } from './entry.entity';

/** An entry's fields as people read them. */
export type Wording = Partial<Record<EntryField, string>>;

type Marks = Pick<EntryRecord, 'voided' | 'corrections'>;

function marked(
  { actor }: Context,
  entry: Marks,
  correction: Pick<EntryCorrection, 'kind' | 'reason' | 'changes'>,
): Marks {
  const by = { at: new Date().toISOString(), byName: actor.name };
  return {
    voided: correction.kind === 'voided',
    corrections: [...entry.corrections, { ...correction, ...by }],
  };
}

/** The values that note on an entry how its wording has changed; none if it has not. */
export function asCorrected(
  ctx: Context,
  entry: Marks,
  [before, after]: readonly [Wording, Wording],
  reason = '',
): Partial<Marks> {
  const changes = (Object.keys(after) as EntryField[])
    .map((field) => ({ field, before: before[field] ?? '', after: after[field] ?? '' }))
    .filter((change) => change.before !== change.after);
  return changes.length > 0 ? marked(ctx, entry, { kind: 'corrected', reason, changes }) : {};
}

export const asVoided = (ctx: Context, entry: Marks, reason: string): Marks =>
  marked(ctx, entry, { kind: 'voided', reason, changes: [] });

export const asRestored = (ctx: Context, entry: Marks): Marks =>
  marked(ctx, entry, { kind: 'restored', reason: '', changes: [] });

/** Locks an entry for a correction. A voided one stays as it is. */
export async function loadEntry<E extends EntryRecord>(
  tx: Transaction,
  entity: EntityClass<E>,
  target: Target,
): Promise<E> {
  const entry = await tx.load(entity, target);
  if (entry.voided) throw correctionProblems.voided();
  return entry;
}

/** A list's condition on `voided`. */
export const voidedFilter = ({ withVoided }: { withVoided?: boolean }): false | undefined =>
  withVoided ? undefined : false;
