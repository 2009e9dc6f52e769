import { DEFAULT_OPERATING_RULES } from '@remise/contracts/operations/operating-rules';
import { planOf as anyPlanOf } from '../../planning/itinerary/plan.fixture';
import { judge, type Evidence } from './readiness.rules';

const planOf = (run = {}, trains?: string[][]) =>
  anyPlanOf(run, trains, { requiredRatio: 50, requiredHoldingKn: null });
const duty = (values = {}) => ({
  functionName: 'Lokführer',
  driving: false,
  trainee: false,
  startTime: '09:00',
  endTime: '16:00',
  faults: [],
  ...values,
});
const ELEVEN = {
  id: 'x',
  seats: 11,
  travelClass: 'second',
  waiting: false,
  fromStopId: null,
  toStopId: null,
} as const;

test.each<[string, Partial<Evidence>, string | null, string[]]>([
  ['all in order', {}, 'ready', []],
  ['no duty', { duties: [] }, 'notReady', ['noCrew']],
  ['no driver', { duties: [duty({ functionName: 'Service' })] }, 'notReady', ['noDriver']],
  ['a driver until the pause', { duties: [duty({ endTime: '12:00' })] }, 'notReady', ['driverGap']],
  [
    'another after the pause',
    { duties: [duty({ endTime: '11:00' }), duty({ startTime: '14:00' })] },
    'ready',
    [],
  ],
  [
    'no engine after the pause',
    { plan: planOf({}, [['engine'], ['coach']]) },
    'notReady',
    ['noTraction'],
  ],
  ['too many guests', { bookings: [ELEVEN] }, 'notReady', ['overbooked']],
  ['a path on order', { plan: planOf({ pathState: 'ordered' }) }, 'ready', ['pathPending']],
  ['a refused path', { plan: planOf({ pathState: 'refused' }) }, 'notReady', ['pathRefused']],
  ['no word from the workshop', { hindrances: undefined }, 'unknown', ['workshopDown']],
  ['no train, as an event', { plan: planOf({ kind: 'event' }, []), duties: [] }, 'ready', []],
  ['its closing done', { plan: planOf({ status: 'closed' }), duties: [] }, null, []],
])('the verdict on a run with %s', (_, evidence, verdict, codes) => {
  const usual = {
    plan: planOf(),
    rules: DEFAULT_OPERATING_RULES,
    bookings: [],
    hindrances: [],
    duties: [duty()],
  };
  const readiness = judge({ ...usual, ...evidence }, 'en');
  expect([readiness.verdict, readiness.findings.map(({ code }) => code)]).toEqual([verdict, codes]);
});
