import {
  correctionProblems,
  type EntryCorrection,
  type EntryField,
} from '@remise/contracts/maintenance/corrections';
import type { Context, EntityClass, Target, Transaction } from '@remise/service';
import { SharedRecord, type Values } from '@remise/service';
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

async function withMarks<E extends SharedRecord>(
  tx: Transaction,
  entity: EntityClass<E>,
  entry: E,
  marks: Marks,
): Promise<E> {
  await tx.updateUnaudited(entity, entry.id, marks as unknown as Values<E>);
  return { ...entry, ...marks };
}

/** Voids an entry by setting it inactive. It keeps who did that, and why. */
export async function deactivateEntry<E extends SharedRecord & Marks>(
  tx: Transaction,
  entity: EntityClass<E>,
  { id, reason = '' }: { id: string; reason?: string },
): Promise<E> {
  const entry = await tx.deactivate(entity, id);
  return entry.voided ? entry : withMarks(tx, entity, entry, asVoided(tx.ctx, entry, reason));
}

export async function restoreEntry<E extends SharedRecord & Marks>(
  tx: Transaction,
  entity: EntityClass<E>,
  id: string,
): Promise<E> {
  const entry = await tx.restore(entity, id);
  return entry.voided ? withMarks(tx, entity, entry, asRestored(tx.ctx, entry)) : entry;
}

/** Changes an entry, and notes on it what it said before. */
export async function correctEntry<E extends EntryRecord>(
  tx: Transaction,
  entity: EntityClass<E>,
  input: Target & Values<E> & { reason?: string },
  wordingOf: (entry: E) => Wording,
): Promise<E> {
  const before = await tx.load(entity, input);
  const wordings = [wordingOf(before), wordingOf({ ...before, ...input })] as const;
  return tx.update(entity, before, {
    ...input,
    ...asCorrected(tx.ctx, before, wordings, input.reason),
  });
}

/** A list's condition on `voided`. */
export const voidedFilter = ({ withVoided }: { withVoided?: boolean }): false | undefined =>
  withVoided ? undefined : false;
