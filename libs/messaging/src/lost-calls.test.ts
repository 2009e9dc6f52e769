import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Settings, readEnvironment } from '@remise/runtime';
import { connectionOf } from '@remise/testing';
import { Bus } from './bus';
import { LostCalls, vouchForCalls } from './lost-calls';

test('a call is given up once no replica has it, and not while one works on it or is too busy to say', async () => {
  const settings = new Settings(readEnvironment(connectionOf()));
  const [caller, replica] = [await Bus.connect(settings, 'a'), await Bus.connect(settings, 'b')];
  const lostCalls = new LostCalls(caller.connection);
  await caller.connection.flush();
  const [living, dead, busy] = [randomUUID(), randomUUID(), randomUUID()];
  const stop = vouchForCalls(replica.connection, living, (mark) => mark === 'at work');
  vouchForCalls(replica.connection, dead, () => true)();
  replica.connection.subscribe(`holds.${busy}`, { callback: () => undefined });
  replica.connection.publish(`present.${busy}.${busy}`);

  const lost: string[] = [];
  const watch = (service: string, mark: string) =>
    lostCalls.watch(new Promise(() => undefined), service, mark).catch(() => lost.push(mark));
  void watch(living, 'at work');
  void watch(busy, 'with the busy one');
  await Promise.all([watch(living, 'never arrived'), watch(dead, 'died with it')]);
  await sleep(2500);
  stop();
  lostCalls.close();
  await Promise.all([caller.close(), replica.close()]);
  expect(lost.sort()).toEqual(['died with it', 'never arrived']);
});
