import { EventEmitter } from 'node:events';
import pg from 'pg';
import { PoolWatch } from './pool-watch';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const refuses = () => Promise.reject(new pg.DatabaseError('too many connections', 0, 'error'));
const isSilent = () => Promise.reject(new Error('timeout expired'));

test.each([
  ['the server is working on it', () => Promise.resolve([7]), [2, 2, 2, 2, 60, 60], false],
  ['the server refuses the question', refuses, [2, 2, 2, 2, 60, 60], false],
  ['the server knows nothing of it', () => Promise.resolve([]), [2, 2, 2, 2], true],
  ['the server is silent', isSilent, [5, 4], true],
  ['this process has stalled once', isSilent, [60], false],
])('a statement is unanswered and %s', async (_, ask, seconds, isCut) => {
  const stream = { bytesRead: 0, destroy: jest.fn() };
  const client = Object.assign(new EventEmitter(), {
    readyForQuery: false,
    connection: { stream },
  });
  const watch = new PoolWatch();
  await watch.add(client as unknown as pg.ClientBase, () => Promise.resolve(7));
  for (const passed of seconds) {
    jest.advanceTimersByTime(passed * 1000);
    await watch.round(ask).catch(() => undefined);
  }
  expect([stream.destroy.mock.calls.length, [...watch.orphans.keys()]]).toEqual(
    isCut ? [1, [7]] : [0, []],
  );
});
