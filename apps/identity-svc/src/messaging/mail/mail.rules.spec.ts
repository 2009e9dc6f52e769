import { afterFailure } from './mail.rules';

test.each([
  [1, undefined, 'queued', 2],
  [3, 451, 'queued', 32],
  [11, 421, 'queued', 21_600],
  [1, 535, 'queued', 2],
  [1, 550, 'failed', 0],
  [12, 451, 'failed', 0],
])(
  'after attempt %i and the reply %s, a mail is %s for %i s',
  (attempts, reply, status, pauseSeconds) => {
    expect(afterFailure(attempts, reply)).toEqual({ status, pauseSeconds });
  },
);
