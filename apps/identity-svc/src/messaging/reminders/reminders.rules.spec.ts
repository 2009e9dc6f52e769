import { digest, stageOf, type Occasion } from './reminders.rules';

test.each([
  ['2030-06-10', undefined],
  ['2030-06-09', 'early'],
  ['2030-03-25', 'early'],
  ['2030-03-24', 'soon'],
  ['2030-03-10', 'soon'],
  ['2030-03-09', 'expired'],
  ['2030-02-08', 'expired'],
  ['2030-02-07', undefined],
])('on 10 March, with three months’ warning, a last day of %s is %s', (lastDay, stage) => {
  expect(stageOf(lastDay, '2030-03-10', 3)).toBe(stage);
});

const occasion = (line: string, details?: Occasion['details']): Occasion => ({
  topic: 'readiness',
  key: line,
  userIds: [],
  link: '',
  line,
  details,
});

test('a digest has only the details that its reader may view', () => {
  const run = occasion('Fahrt', [
    { right: 'runs:view', text: 'Zug' },
    { right: 'users:view', text: 'Ida' },
  ]);
  expect(digest([run], (right) => right === 'runs:view')).toBe('Fahrt\n  - Zug');
});

test.each([
  [30, '30'],
  [31, '… (+1)'],
  [45, '… (+15)'],
])('a digest of %i lines ends with “%s”', (length, last) => {
  const occasions = Array.from({ length }, (_, index) => occasion(String(index + 1)));
  expect(
    digest(occasions, () => true)
      .split('\n')
      .slice(29)
      .at(-1),
  ).toBe(last);
});
