import { Problem, recordProblems, requestProblems } from '@remise/contracts';
import { Exchange } from './exchange';
import { problemFor } from './transport';

afterEach(() => jest.useRealTimers());

test.each([
  ['a call that has just arrived', 10_000, 9000],
  ['a call that lay in a paused server', -5000, -6000],
  ['a caller whose clock is ahead', 25_000, 9000],
])('the deadline for %s leaves time to answer', (_, givesUpIn, dueIn) => {
  jest.useFakeTimers();
  expect(new Exchange(Date.now() + givesUpIn, 10_000).deadline).toBe(Date.now() + dueIn);
});

test.each(['hasWritten', 'isAnswered'])('there is no deadline once a call %s', (fact) => {
  expect(Object.assign(new Exchange(0, 1000), { [fact]: true }).deadline).toBeUndefined();
});

test.each<[Problem | Error, boolean, string]>([
  [recordProblems.notFound(), false, 'record.not-found'],
  [recordProblems.notFound(), true, 'request.unfinished'],
  [requestProblems.busy(), true, 'request.unfinished'],
  [requestProblems.serviceDown({ service: 'identity' }), true, 'request.service-down'],
  [new Error('A fault'), false, 'request.failed'],
])('%s, with a committed write: %s, is answered as %s', (error, hasWritten, code) => {
  const exchange = Object.assign(new Exchange(0, 1000), { hasWritten });
  expect(problemFor(error, exchange).code).toBe(code);
});
