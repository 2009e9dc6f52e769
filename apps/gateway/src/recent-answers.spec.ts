import { RecentAnswers } from './recent-answers';

let now: number;
let answers: RecentAnswers<number>;
/** The answer is the time at which it was asked for. */
const at = (time: number, ask = () => Promise.resolve(time)) => {
  now = time;
  return answers.get('key', ask);
};

beforeEach(() => (answers = new RecentAnswers(() => now)));

test.each([
  [
    [0, 100, 500],
    [0, 0, 0],
  ],
  [
    [0, 600, 700, 1200, 1300],
    [0, 0, 600, 600, 1200],
  ],
  [
    [0, 901],
    [0, 901],
  ],
  [
    [0, 600, 1501],
    [0, 0, 1501],
  ],
])('calls at %j get the answers of %j', async (times, expected) => {
  const got = [];
  for (const time of times) got.push(await at(time));
  expect(got).toEqual(expected);
});

test('a refusal that a renewal meets replaces the answer', async () => {
  await at(0);
  expect(await at(600, () => Promise.reject(new Error('signed out')))).toBe(0);
  await expect(at(700)).rejects.toThrow('signed out');
});

test('a renewal that began before a change is dropped', async () => {
  await at(0);
  const before = at(600);
  answers.clear();
  await before;
  expect(await at(700)).toBe(700);
});
