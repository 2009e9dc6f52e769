import fc from 'fast-check';
import { FairShare, type Release } from './fair-share';

const LATER = () => Date.now() + 60_000;

test('a key gets no more than its share, and the last place goes to one that has none', () => {
  const places = new FairShare(5, 3);
  const takes = ['a', 'a', 'a', 'a', 'b', 'b', 'c', 'd'].map((key) => !!places.tryTake(key));
  expect(takes).toEqual([true, true, true, false, true, false, true, false]);
});

test('those that wait take turns, however many one key has queued', async () => {
  const places = new FairShare(1, 1);
  const served: string[] = [];
  await Promise.all(
    [...'aaaaabbc'].map(async (key) => {
      const release = await places.take(key, LATER());
      served.push(key);
      release();
    }),
  );
  expect(served.join('')).toBe('aabcabaa');
});

test('one that gives up waiting takes no place later', async () => {
  const places = new FairShare(1, 1);
  const release = places.tryTake('a');
  await expect(places.take('b', Date.now())).rejects.toMatchObject({ code: 'request.busy' });
  release();
  expect(places.tryTake('c')).toBeDefined();
});

test('in any order of taking and giving back, the bounds hold and everybody is served', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(fc.constantFrom(...'abcd'), fc.nat()), { size: 'medium' }),
      async (steps) => {
        const places = new FairShare(5, 3);
        const held: [string, Release][] = [];
        let waiting = 0;
        const ask = async (key: string) => {
          waiting++;
          const release = await places.take(key, LATER());
          held.push([key, release]);
          waiting--;
        };
        const step = async (next: string | number) => {
          if (typeof next === 'string') void ask(next);
          else held.splice(next % (held.length || 1), 1)[0]?.[1]();
          await new Promise(setImmediate);
          expect(held.length).toBeLessThanOrEqual(5);
          for (const key of 'abcd')
            expect(held.filter(([holder]) => holder === key).length).toBeLessThanOrEqual(3);
        };
        for (const next of steps) await step(next);
        while (held.length > 0) await step(0);
        expect(waiting).toBe(0);
      },
    ),
    { seed: 7, numRuns: 50 },
  ));
