import { sql, type Sql } from '@remise/persistence';
import { LeasedQueue } from './leased-queue';

const [claim, renewal] = [sql`claim`, sql`renew`];

function queueOf(...due: string[]) {
  const table = { due, renewals: 0 };
  const writeUnaudited = <Row>(_: unknown, statement: Sql): Promise<Row[]> => {
    if (statement === renewal) table.renewals++;
    return Promise.resolve((statement === claim ? due.splice(0, 1) : []) as Row[]);
  };
  const queue = new LeasedQueue<string>({ writeUnaudited }, { claim, renewal: () => renewal });
  return { table, queue };
}

afterEach(() => jest.useRealTimers());

test('it finishes the job in hand when the app stops, and takes no other', async () => {
  const { table, queue } = queueOf('a', 'b', 'c');
  const [stopping, done] = [new AbortController(), [] as string[]];
  await queue.workOff(async (job) => {
    if (job === 'b') stopping.abort();
    done.push(await Promise.resolve(job));
  }, stopping.signal);
  expect({ done, due: table.due }).toEqual({ done: ['a', 'b'], due: ['c'] });
});

test('a lease is renewed while its job runs, and runs out once the job has failed', async () => {
  jest.useFakeTimers();
  const { table, queue } = queueOf('long');
  const work = async (): Promise<void> => {
    await jest.advanceTimersByTimeAsync(25_000);
    throw new Error('broken');
  };
  await expect(queue.workOff(work)).rejects.toThrow('broken');
  await jest.advanceTimersByTimeAsync(60_000);
  expect(table.renewals).toBe(2);
});
