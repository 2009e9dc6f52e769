import type { Transaction } from '@remise/service';

const holders = new WeakSet<Transaction>();

/**
 * Usage, component trees, due points and works all follow from each other, so a club's changes to
 * them take turns. Taking this before any row keeps them from deadlocking.
 */
export async function lockWorkshop(tx: Transaction): Promise<void> {
  if (holders.has(tx)) return;
  await tx.lock('workshop');
  holders.add(tx);
}
