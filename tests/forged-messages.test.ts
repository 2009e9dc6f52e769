// A service believes a message only for its seal, and decides the right once more itself.
import { ANONYMOUS } from '@remise/contracts';
import { places } from '@remise/contracts/operations/places';
import { Bus, Context, PROBLEM_HEADER } from '@remise/messaging';
import { Settings, readEnvironment } from '@remise/runtime';
import { TestClub, connectionOf } from '@remise/testing';

const settingsWith = (changes = {}) =>
  new Settings(readEnvironment({ ...connectionOf(), ...changes }));
const { subject } = places.create;
const data = Buffer.from('{"name":"Au"}');

test('a message that is unsigned, forged, expired, altered or without the right is refused', async () => {
  const { id, slug } = await TestClub.create();
  const club = { id, slug, name: '', timeZone: 'Europe/Zurich', language: 'de' } as const;
  const { envelope } = Context.system(club);
  const [bus, forger] = await Promise.all([
    Bus.connect(settingsWith(), 'test'),
    Bus.connect(settingsWith({ REMISE_SECRET: 'x'.repeat(32) }), 'test'),
  ]);
  const soon = Date.now() + 60_000;
  const seals = [
    undefined,
    forger.signer.close(envelope, subject, data, soon),
    bus.signer.close(envelope, subject, data, Date.now() - 1),
    bus.signer.close(envelope, subject, Buffer.from('{}'), soon),
    bus.signer.close(envelope, places.list.subject, data, soon),
    bus.signer.close({ ...envelope, actor: { ...ANONYMOUS, club } }, subject, data, soon),
    bus.signer.close(envelope, subject, data, soon),
  ];
  const replies = await Promise.all(
    seals.map((headers) => bus.connection.request(subject, data, { headers, timeout: 30_000 })),
  );
  await Promise.all([bus.close(), forger.close()]);
  expect(replies.map((reply) => reply.headers?.get(PROBLEM_HEADER))).toEqual([
    ...Array(5).fill('access.sign-in-required'),
    'access.missing-right',
    undefined,
  ]);
});
