import { randomUUID } from 'node:crypto';
import { requestProblems } from '@remise/contracts';
import { Context, type EventHandler, type EventStream, type Subscriber } from '@remise/messaging';
import type { Store } from '@remise/persistence';
import { consume } from './events';

test.each([
  [7, new Error('kaputt'), 'tried again'],
  [8, new Error('kaputt'), 'parked with its cause'],
  [50, requestProblems.serviceDown({ service: 'archive' }), 'tried again'],
])('attempt %i fails with %s: the event is %s', async (attempt, error, outcome) => {
  let deliver: EventHandler;
  const parked: unknown[][] = [];
  const stream = { consume: (_durable, _name, handler) => (deliver = handler) };
  const store = {
    write: () => Promise.reject(error),
    writeUnaudited: (_ctx, statement) => parked.push(statement.compile().values),
  };
  await consume(
    'archive',
    { event: { name: 'thing.done' }, consumer: 'notes' } as Subscriber,
    stream as unknown as EventStream,
    store as unknown as Store,
  );
  const event = {
    id: randomUUID(),
    name: 'thing.done',
    envelope: Context.system().envelope,
    payload: { n: 1 },
  };
  const thrown = await deliver(event, attempt).catch((reason) => reason);
  expect({ thrown, parked }).toEqual(
    outcome === 'tried again'
      ? { thrown: error, parked: [] }
      : {
          parked: [
            [event.id, 'notes', 'thing.done', JSON.stringify(event.envelope), '{"n":1}', 'kaputt'],
          ],
        },
  );
});
