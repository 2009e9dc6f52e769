import { hindrancesOf, type Deadline, type VehicleFacts } from './availability.rules';

const FIT: VehicleFacts = {
  id: 'c7',
  name: 'C 7',
  active: true,
  serviceState: 'in-service',
  outOfServiceSince: null,
  restrictions: '',
  works: [],
  loans: [],
  deadlines: [],
};
const CRACK = { id: 'w1', title: 'Riss', phase: 'open' } as const;

const loan = (direction: 'in' | 'out', startsOn: string, endsOn: string | null) => ({
  loans: [{ direction, partner: 'Tramclub', startsOn, endsOn }],
});
const deadline = (values: Partial<Deadline>) => ({
  deadlines: [
    {
      title: 'Revision',
      blocking: true,
      overdueOn: null,
      isOverdue: false,
      estimatedOn: null,
      ...values,
    },
  ],
});
const inJune = (facts: Partial<VehicleFacts>, mayView = true) =>
  hindrancesOf({ ...FIT, ...facts }, { from: '2027-06-10', to: '2027-06-12', can: () => mayView });

test.each<[string, Partial<VehicleFacts>, string[]]>([
  ['nothing', {}, []],
  ['being inactive', { active: false }, ['inactive blocks']],
  [
    'a release without a return',
    { serviceState: 'released', outOfServiceSince: '2027-01-01' },
    ['status blocks'],
  ],
  [
    'a restriction and two like defects',
    { restrictions: '30 km/h', works: [CRACK, { ...CRACK, id: 'w2' }] },
    ['defect blocks', 'restriction warns'],
  ],
  ['a loan out from the last day', loan('out', '2027-06-12', null), ['loan blocks']],
  ['a loan out that has ended', loan('out', '2027-06-01', '2027-06-09'), []],
  ['a loan in for all days', loan('in', '2027-06-10', '2027-06-12'), []],
  ['a loan in that ends early', loan('in', '2027-06-01', '2027-06-11'), ['loan blocks']],
  ['a tolerance that runs out', deadline({ overdueOn: '2027-06-12' }), ['overdue blocks']],
  ['a tolerance that lasts', deadline({ overdueOn: '2027-06-13' }), []],
  [
    'an overdue rule that does not block',
    deadline({ isOverdue: true, blocking: false }),
    ['overdue warns'],
  ],
  ['km that are likely to run out', deadline({ estimatedOn: '2027-06-11' }), ['overdue warns']],
])('what follows from %s', (_, facts, expected) => {
  expect(
    inJune(facts).map(({ cause, blocking }) => `${cause} ${blocking ? 'blocks' : 'warns'}`),
  ).toEqual(expected);
});

test.each<[string, Partial<VehicleFacts>]>([
  ['Riss', { works: [CRACK] }],
  ['Tramclub', loan('out', '2027-06-01', null)],
  ['Revision', deadline({ isOverdue: true })],
])('“%s” is named only to those who may view it', (name, facts) => {
  expect([true, false].map((mayView) => inJune(facts, mayView)[0].text.de.includes(name))).toEqual([
    true,
    false,
  ]);
});
