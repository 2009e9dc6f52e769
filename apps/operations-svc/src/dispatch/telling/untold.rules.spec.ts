import { statementOf, type StatedDuty } from '../../crew/duties/duty-news.rules';
import type { RosterNoticeEntity } from '../../crew/duties/roster-notice.entity';
import { NOW, planOf } from '../../planning/itinerary/plan.fixture';
import type { RunEntity } from '../../planning/runs/run.entity';
import { untoldOf } from './untold.rules';

const duty = (userId: string): StatedDuty => ({
  ...planOf().run,
  id: userId,
  runId: 'run',
  userId,
  functionName: 'Heizer',
  trainee: false,
  startTime: '09:00',
  endTime: '16:00',
});
const notices = statementOf(duty('told'), 'en') as unknown as RosterNoticeEntity[];

test.each<[string, Partial<RunEntity>, string[]]>([
  ['is confirmed', {}, ['new']],
  ['has moved', { day: '2027-05-08' }, ['told', 'new']],
  ['is a draft', { status: 'draft' }, []],
  ['is a draft that has moved', { status: 'draft', day: '2027-05-08' }, ['told']],
  ['is a draft that was deactivated', { status: 'draft', active: false }, ['told']],
  ['is called off', { status: 'cancelled' }, ['told', 'new']],
  ['is over', { day: '2027-03-01', endsAt: '2027-03-01T13:00:00.000Z' }, []],
])('who of the crew must hear of a run that %s', (_, run, expected) => {
  const facts = { ...planOf(run), duties: [duty('told'), duty('new')], notices, reservations: [] };
  expect(untoldOf(facts, 'en', NOW).crew.map(({ userId }) => userId)).toEqual(expected);
});
