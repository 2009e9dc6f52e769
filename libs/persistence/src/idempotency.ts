import { requestProblems } from '@remise/contracts';
import type { Key } from '@remise/runtime';
import { sql } from './sql';
import type { Transaction } from './transaction';

/**
 * Does the work, unless the same actor has sent the same `Idempotency-Key` before; then it answers
 * as it did. A simultaneous repeat waits on the key's row. Results may hold a token, so they are
 * stored encrypted.
 */
export async function once<T>(
  tx: Transaction,
  step: number,
  resultKey: Key,
  work: (tx: Transaction) => Promise<T>,
): Promise<T> {
  const { idempotency, actor } = tx.ctx.envelope;
  if (!idempotency) return work(tx);

  const key = [actor.club?.id, actor.accountId, step, idempotency.key].join('/');
  const claimed = await tx.query(sql`
    INSERT INTO idempotency (key, fingerprint) VALUES (${key}, ${idempotency.fingerprint})
    ON CONFLICT DO NOTHING RETURNING key`);
  if (claimed.length > 0) {
    const result = await work(tx);
    const sealed = resultKey.encrypt(JSON.stringify({ result }));
    await tx.query(sql`UPDATE idempotency SET result = ${sealed} WHERE key = ${key}`);
    return result;
  }

  const [earlier] = await tx.query<{ fingerprint: string; result: string }>(
    sql`SELECT fingerprint, result FROM idempotency WHERE key = ${key}`,
  );
  if (earlier?.fingerprint !== idempotency.fingerprint) throw requestProblems.keyReused();
  return (JSON.parse(resultKey.decrypt(earlier.result)) as { result: T }).result;
}
