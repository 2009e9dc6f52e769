import { NOW, planOf } from '../itinerary/plan.fixture';
import type { RunEntity } from '../runs/run.entity';
import { bookingNews, changeLines, factsOf, isReachable } from './booking-news.rules';
import type { ReservationEntity } from './reservation.entity';

const BOOKED = {
  active: true,
  waiting: false,
  seats: 2,
  travelClass: 'second',
  catering: '',
  email: 'gast@example.org',
  failedAddress: '',
  fromStopId: null,
  toStopId: null,
  mailedAt: null,
} as ReservationEntity;
const MAILED = { mailedAt: '2027-03-01T10:00:00.000Z' };
const told = factsOf(planOf(), BOOKED);

test.each<[string, Partial<RunEntity>, Partial<ReservationEntity>, string[]]>([
  ['nothing', {}, {}, []],
  ['another day', { day: '2027-05-08' }, {}, ['Date: 01.05.2027 → 08.05.2027']],
  ['a run that is over', { day: '2027-03-01', endsAt: '2027-03-01T13:00:00.000Z' }, {}, []],
  [
    'a run that is off',
    { status: 'cancelled', day: '2027-05-08' },
    {},
    ['Status: Booked → No longer holds'],
  ],
  ['seats given', {}, { told: { ...told, waiting: true } }, [expect.stringMatching(/→ Booked$/)]],
  ['more seats', {}, { seats: 3 }, []],
  ['more seats than were confirmed', {}, { seats: 3, ...MAILED }, ['Seats: 2 → 3']],
  ['a withdrawal', {}, { active: false }, []],
  [
    'a withdrawal after a confirmation',
    {},
    { active: false, ...MAILED },
    ['Status: Booked → No longer holds'],
  ],
])('the news for a guest after %s', (_, run, values, expected) => {
  const news = bookingNews(planOf(run), { ...BOOKED, told, ...values }, NOW);
  expect(changeLines(news, 'en')).toEqual(expected);
});

test.each([
  ['', '', false],
  ['Gast@example.org', 'gast@example.org', false],
  ['neu@example.org', 'gast@example.org', true],
])('"%s" is reachable after a mail to "%s" failed: %s', (email, failedAddress, expected) => {
  expect(isReachable({ ...BOOKED, email, failedAddress })).toBe(expected);
});
