import type { Context, Store, Transaction } from '@remise/service';

/**
 * Usage, component trees, due points and works all follow from each other, so a club's changes to
 * them take turns. Taking this before any row keeps them from deadlocking.
 */
export function lockWorkshop(tx: Transaction): Promise<void> {
  return tx.lock('workshop');
}

export function inWorkshop<T>(
  store: Store,
  ctx: Context,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  return store.write(ctx, async (tx) => {
    await lockWorkshop(tx);
    return work(tx);
  });
}
