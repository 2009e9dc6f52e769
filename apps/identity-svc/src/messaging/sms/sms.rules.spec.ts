import { afterRefusal, dialled, smsText } from './sms.rules';

test.each([
  ['079 111 22 33', '+41791112233'],
  ['079/111’22’33', '+41791112233'],
  ['0049 171 1112233', '+491711112233'],
  ['+41 (0)79 111 22 33', '+41791112233'],
  ['79 111 22 33', ''],
  ['079 11', ''],
  ['079 111 22 33 abends', ''],
  ['', ''],
])('“%s” is dialled as “%s”', (written, number) => {
  expect(dialled(written, 41)).toBe(number);
});

test.each([
  ['leaves out empty lines', ['Verein', '', 'Text'], 'Verein\nText'],
  ['keeps three parts whole', ['a'.repeat(459)], 'a'.repeat(459)],
  ['is cut between characters', ['🚂'.repeat(460)], `${'🚂'.repeat(99)}...`],
  [
    'has plain signs',
    ['«Ausflug» – “l’été” 9:00\u202f→\u00a010:00…'],
    `"Ausflug" - "l'été" 9:00 -> 10:00...`,
  ],
  ['keeps the letters that the alphabet has', ['Zürich à Genève, Ñ ß'], 'Zürich à Genève, Ñ ß'],
  [
    'drops the accents that it lacks',
    ['Fête, reçu, Dvořák, sœur, Łódź'],
    'Fete, recu, Dvorak, soeur, Lodz',
  ],
  ['reads an accent that is a character of its own', ['Zu\u0308rich'], 'Zürich'],
  ['counts the euro sign twice', ['€'.repeat(230)], `${'€'.repeat(228)}...`],
  ['keeps another script whole', ['Андрій'], 'Андрій'],
  [
    'stays long if only its cut end is in another script',
    [`${'a'.repeat(500)}й`],
    `${'a'.repeat(456)}...`,
  ],
])('an SMS %s', (_, lines, text) => {
  expect(smsText(...lines)).toBe(text);
});

test.each([
  [1, 400, 'failed'],
  [1, 401, 'queued'],
  [1, 550, 'queued'],
  [1, undefined, 'queued'],
  [12, 503, 'failed'],
])('after attempt %i and the status %s, an SMS is %s', (attempts, httpStatus, status) => {
  expect(afterRefusal(attempts, httpStatus).status).toBe(status);
});
