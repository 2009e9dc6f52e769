import { sql } from './sql';
import type { Transaction } from './transaction';

/** True the first time that a consumer meets an event. The mark commits with the event's effect. */
export async function isFirstDelivery(
  tx: Transaction,
  consumer: string,
  eventId: string,
): Promise<boolean> {
  const marked = await tx.query(sql`
    INSERT INTO inbox (consumer, event_id) VALUES (${consumer}, ${eventId})
    ON CONFLICT DO NOTHING RETURNING event_id`);
  return marked.length > 0;
}
