import type { DomainEvent, PayloadOf } from '@remise/contracts';
import {
  Context,
  subscribe,
  type Decorates,
  type EventStream,
  type Subscriber,
} from '@remise/messaging';
import { isFirstDelivery, type Store, type Transaction } from '@remise/persistence';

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
  return stream.consume(durable, event.name, ({ id, envelope, payload }) =>
    store.write(new Context(envelope), async (tx) => {
      if (await isFirstDelivery(tx, durable, id))
        await subscriber.handle(tx, event.payload.parse(payload));
    }),
  );
}
