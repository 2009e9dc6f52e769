import { whoseTurn } from './turns.rules';

const NOW = 10_000;
/** A capital letter is a club's job that has only just begun. */
const running = (owners: string) =>
  [...owners].map((owner) => ({
    owner: owner.toLowerCase(),
    since: owner === owner.toLowerCase() ? 0 : NOW,
  }));

test.each([
  ['a free pool serves whoever waits', '', 'a', 'a'],
  ['a club that runs nothing comes first', 'a', 'ab', 'b'],
  ['among equals, the club served longest ago comes first', '', 'bc', 'c'],
  ['a long job is overtaken by its own club', 'a', 'a', 'a'],
  ['a job that has just begun is not', 'A', 'a', undefined],
  ['no club gets more than half', 'aa', 'a', undefined],
  ['the last place is not for a second job', 'aab', 'b', undefined],
  ['it is for a club that runs nothing', 'aab', 'bc', 'c'],
  ['a full pool serves nobody', 'abcd', 'e', undefined],
])('%s', (_, busy, waiting, expected) => {
  const served = new Map(Object.entries({ a: 1, b: 3, c: 2 }));
  expect(whoseTurn(waiting, { size: 4, running: running(busy), served }, NOW)).toBe(expected);
});
