import { WriteKeys } from './write-keys';

const one = { url: '/parts', body: '{"quantity":1}' };
const two = { url: '/parts', body: '{"quantity":2}' };
let now: number;
let keys: WriteKeys;
beforeEach(() => {
  now = 0;
  keys = new WriteKeys(() => now);
});

test('a retry has the key of the attempt that got no answer, and the next write its own', () => {
  const key = keys.keyFor(one);
  now += 30_000;
  expect(keys.keyFor(two)).not.toBe(key);
  expect(keys.keyFor(one)).toBe(key);
  keys.answered(key);
  now += 1000;
  expect(keys.keyFor(one)).not.toBe(key);
});

test('a double click is one write, unless another write came between', () => {
  const key = keys.keyFor(one);
  keys.answered(key);
  now += 200;
  expect(keys.keyFor(one)).toBe(key);
  keys.answered(key);
  keys.interrupt();
  expect(keys.keyFor(one)).not.toBe(key);
});

test('the same button much later is a new write', () => {
  const key = keys.keyFor(one);
  now += 600_000;
  expect(keys.keyFor(one)).not.toBe(key);
});

test('a form keeps its key while it is open, whatever is typed', () => {
  const form = (keys.form = {});
  const key = keys.keyFor(one);
  now += 600_000;
  expect(keys.keyFor(two)).toBe(key);
  keys.refused(key);
  expect(keys.keyFor(one)).toBe(key);
  expect(keys.closed(form)).toBe(true);
  keys.form = {};
  expect(keys.keyFor(two)).not.toBe(key);
});
