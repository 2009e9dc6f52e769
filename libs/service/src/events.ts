import { Problem, type DomainEvent, type PayloadOf } from '@remise/contracts';
import {
  Context,
  subscribe,
  type Decorates,
  type EventStream,
  type Subscriber,
} from '@remise/messaging';
import { isFirstDelivery, sql, type Store, type Transaction } from '@remise/persistence';
import { errorMessage } from '@remise/runtime';

/** After this many, an event waits on the system page for someone to retry it. */
const MAX_ATTEMPTS = 8;
/** An event that meets a long lock comes again later, and other clubs' events go first. */
const PATIENCE_MS = 1000;

/**
 * Handles an event once, in a transaction whose context is the actor who caused it. Events may
 * arrive late and out of order. `consumer` names the handler for good: under a new name it would
 * receive the stored events again.
 */
export function OnEvent<Event extends DomainEvent>(
  event: Event,
  consumer: string,
): Decorates<(tx: Transaction, payload: PayloadOf<Event>) => Promise<void>> {
  return subscribe({ event, consumer });
}

export function consume(
  service: string,
  subscriber: Subscriber,
  stream: EventStream,
  store: Store,
): Promise<void> {
  const { event, consumer } = subscriber;
  const durable = `${service}-${consumer}-${event.name}`.replaceAll('.', '-');
  return stream.consume(durable, event.name, async ({ id, envelope, payload }, attempt) => {
    const ctx = new Context(envelope);
    try {
      await store.write(
        ctx,
        async (tx) => {
          if (await isFirstDelivery(tx, durable, id))
            await subscriber.handle(tx, event.payload.parse(payload));
        },
        PATIENCE_MS,
      );
    } catch (error) {
      // An outage passes by itself, however long it takes.
      if (attempt < MAX_ATTEMPTS || (error instanceof Problem && error.status === 503)) throw error;
      await store.writeUnaudited(
        ctx,
        sql`
        INSERT INTO failed_event (event_id, consumer, name, envelope, payload, cause)
        VALUES (${id}, ${consumer}, ${event.name}, ${JSON.stringify(envelope)}, ${JSON.stringify(payload)}, ${errorMessage(error)})`,
      );
    }
  });
}
