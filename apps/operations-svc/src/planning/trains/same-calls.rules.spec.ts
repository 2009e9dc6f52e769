import { movedEnds, sameCalls } from './same-calls.rules';
import type { RouteStop } from './trains.rules';

/** `a1@9 b2@10 a`: each stop's place, and the number and hour of a train that begins there. */
const routeOf = (text: string) =>
  text.split(' ').map((stop, id) => {
    const [trainNumber, departure = null] = stop.slice(1).split('@');
    return { id, placeId: stop[0], trainNumber, departure };
  });

test.each([
  ['stays', 'a1@9 b2@10 a3@11 b4@12 a', '0 1 2 3 4'],
  ['is shifted by its interval', 'a1@11 b2@12 a3@13 b4@14 a', '0 1 2 3 4'],
  ['gets other numbers', 'a3@9 b4@10 a5@11 b6@12 a', '0 1 2 3 4'],
  ['gets other numbers and times', 'a5@1 b6@2 a7@3 b8@4 a', '0 1 2 3 4'],
  ['loses its numbers', 'a b a b a', '0 1 2 3 4'],
  ['gets a later trip', 'a1@9 b2@10 a3@11 b4@12 a5@13 b6@14 a', '0 1 2 3 4 - -'],
  ['gets an earlier trip', 'a7@7 b8@8 a1@9 b2@10 a3@11 b4@12 a', '- - 0 1 2 3 4'],
  ['gets an earlier trip, counted anew', 'a1@7 b2@8 a3@9 b4@10 a5@11 b6@12 a', '- - 0 1 2 3 4'],
  ['gets a trip between', 'a1@9 b2@10 a7@x b8@y a3@11 b4@12 a', '0 1 - - 2 3 4'],
  ['loses its first trip', 'a3@11 b4@12 a', '2 3 4'],
  ['calls at one more place', 'a1@9 b2@10 a3@11 c b4@12 a', '0 1 2 - 3 4'],
])('the stops that remain of two round trips when the route %s', (_, wanted, expected) => {
  const kept = sameCalls(routeOf('a1@9 b2@10 a3@11 b4@12 a'), routeOf(wanted));
  expect(kept.map((stop) => stop?.id ?? '-').join(' ')).toBe(expected);
});

/** `a1:x`: the stop a1 at the place a, where the train x begins. */
const stopsOf = (text: string) =>
  text.split(' ').map((stop) => {
    const [id, train = ''] = stop.split(':');
    return { id, placeId: id[0], trainNumber: train, trainId: train || null } as RouteStop;
  });

test.each([
  ['a trip between', 'a1:x b2:y a5:v b6:w a3:z b4', [['a3', 'a5']]],
  ['a later train', 'a1:x b2:y a3:z b4:v a5', []],
  ['a number on the way', 'a1:x b2:y c5:v a3:z b4', []],
])('where trains end after a route has got %s', (_, after, expected) => {
  expect([...movedEnds('run', stopsOf('a1:x b2:y a3:z b4'), stopsOf(after))]).toEqual(expected);
});
