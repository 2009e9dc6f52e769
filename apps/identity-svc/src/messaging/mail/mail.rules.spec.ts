import { afterFailure, isRefusedForGood } from './mail.rules';

test.each([
  [1, false, 'queued', 2],
  [3, false, 'queued', 32],
  [11, false, 'queued', 21_600],
  [1, true, 'failed', 0],
  [12, false, 'failed', 0],
])(
  'after attempt %i, final: %s, a mail is %s for %i s',
  (attempts, isFinal, status, pauseSeconds) => {
    expect(afterFailure(attempts, isFinal)).toEqual({ status, pauseSeconds });
  },
);

test.each([
  ['CONN', '', false],
  ['CONN', '554 No service', false],
  ['EHLO', '550 Name not accepted', false],
  ['STARTTLS', '502 Not implemented', false],
  ['AUTH PLAIN', '535 5.7.8 Wrong password', false],
  ['MAIL FROM', '550 5.4.5 Daily user sending limit exceeded', false],
  ['MAIL FROM', '553 Not your address', false],
  ['MAIL FROM', '552 5.3.4 Message too big', true],
  ['RCPT TO', '451 Not now', false],
  ['RCPT TO', '530 Sign in first', false],
  ['RCPT TO', '554 5.7.1 <a@b.example>: Relay access denied', false],
  ['RCPT TO', '553 5.7.1 <post@verband.example>: Sender address rejected', false],
  ['RCPT TO', '552 5.2.2 Mailbox full', false],
  ['RCPT TO', '550 5.1.1 No such user', true],
  ['RCPT TO', '550 5.1.1 <quota@relay.example> is unknown', true],
  ['DATA', '550 5.4.5 Daily user sending limit exceeded', false],
  ['DATA', '554 Sending quota used up', false],
  ['DATA', '552 Message size exceeds the limit', true],
  ['DATA', '554 5.7.1 Looks like spam', true],
])('at %s, “%s” is final: %s', (command, response, isFinal) => {
  const responseCode = parseInt(response) || undefined;
  expect(isRefusedForGood({ command, response, responseCode })).toBe(isFinal);
});
