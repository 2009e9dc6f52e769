import { entriesOf, formatLimits, isAnswered, isFinding, type Answer } from './checklist-answers';
import { ChecklistPoint } from './checklist-templates';

function entry(point: Partial<ChecklistPoint>, answer: Partial<Answer> = {}) {
  const points = [ChecklistPoint.parse({ kind: 'measurement', label: 'Druck', ...point })];
  const answers = [{ point: '1.1', choice: null, valueMilli: null, text: '', note: '', ...answer }];
  return entriesOf({ sections: [{ title: 'Bremse', points }], answers })[0];
}

test.each([
  [4800, 5200, 4799, true],
  [4800, 5200, 4800, false],
  [4800, 5200, 5200, false],
  [4800, 5200, 5201, true],
  [null, 0, 1, true],
  [0, null, -1, true],
  [1, null, 0, true],
  [null, null, -5, false],
  [1, 2, null, false],
])('between %s and %s, %s is a finding: %s', (minMilli, maxMilli, valueMilli, expected) => {
  expect(isFinding(entry({ minMilli, maxMilli }, { valueMilli }))).toBe(expected);
});

test('zero and “not applicable” are answers; a note, or another point’s photo, is none', () => {
  expect(isAnswered(entry({}, { valueMilli: 0 }), [])).toBe(true);
  expect(isAnswered(entry({ kind: 'yesNo' }, { choice: 'notApplicable' }), [])).toBe(true);
  expect(isAnswered(entry({}, { note: 'später' }), [])).toBe(false);
  expect(isAnswered(entry({ kind: 'photo' }), [{ caption: '1.2' }])).toBe(false);
});

test.each([
  [4800, 5200, '4.8 … 5.2 bar'],
  [0, null, 'min. 0 bar'],
  [null, 300, 'max. 0.3 bar'],
  [null, null, ''],
])('the limits %s and %s read “%s”', (minMilli, maxMilli, text) => {
  expect(formatLimits(entry({ minMilli, maxMilli, unit: 'bar' }))).toBe(text);
});
