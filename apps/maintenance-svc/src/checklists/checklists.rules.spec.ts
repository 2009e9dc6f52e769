import { ChecklistPoint } from '@remise/contracts/maintenance/checklist-templates';
import { outcomeOf } from '@remise/testing/outcome';
import { checkAnswered, withAnswer } from './checklists.rules';

const points = [
  { kind: 'yesNo', required: true },
  { kind: 'measurement', required: false, maxMilli: 5200 },
  { kind: 'photo', required: true },
].map((point) => ChecklistPoint.parse({ label: 'Punkt', ...point }));
const BLANK = { sections: [{ title: 'Bremse', points }], answers: [] };

test.each([
  [{ point: '1.1', choice: 'yes' }, 0],
  [{ point: '1.1', choice: 'no' }, 1],
  [{ point: '1.2', valueMilli: 5200 }, 0],
  [{ point: '1.2', valueMilli: 5201 }, 1],
  [{ point: '1.1', valueMilli: 0 }, 'checklist.wrong-kind'],
  [{ point: '1.2', text: 'gut' }, 'checklist.wrong-kind'],
  [{ point: '2.1', choice: 'yes' }, 'checklist.no-such-point'],
] as const)('the findings after the answer %j: %s', (change, outcome) => {
  expect(outcomeOf(() => withAnswer(BLANK, change).findings)).toBe(outcome);
});

test('a note leaves the point’s answer as it was', () => {
  const answered = { ...BLANK, ...withAnswer(BLANK, { point: '1.1', choice: 'no' }) };
  expect(withAnswer(answered, { point: '1.1', note: 'klemmt' }).answers).toMatchObject([
    { choice: 'no', note: 'klemmt' },
  ]);
});

test.each([
  ['yes', '1.3', undefined],
  ['yes', '1.2', 'checklist.unanswered'],
  [null, '1.3', 'checklist.unanswered'],
] as const)('completing with the answer %s and a photo at %s: %s', (choice, caption, outcome) => {
  const filled = { ...BLANK, ...withAnswer(BLANK, { point: '1.1', choice }) };
  expect(outcomeOf(() => checkAnswered(filled, [{ caption }]))).toBe(outcome);
});
