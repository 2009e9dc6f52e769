import { randomBytes, randomUUID } from 'node:crypto';
import { clubs } from '@remise/contracts/identity/clubs';
import { directory } from '@remise/contracts/identity/directory';
import { works } from '@remise/contracts/maintenance/works';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { Settings, readEnvironment } from '@remise/runtime';
import { TestClub, connectionOf } from '@remise/testing';
import { Bus } from './bus';
import { Context } from './context';
import { bodyOf, offerBody } from './large-bodies';

const PART = 256 * 1024;
let bus: Bus;
let club: TestClub;

beforeAll(async () => {
  bus = await Bus.connect(new Settings(readEnvironment(connectionOf())), 'test');
  club = await TestClub.create();
});
afterAll(() => bus.close());

test.each([1, PART, PART + 1, 4 * PART, 4 * PART + 1, 9_000_000])(
  'a body of %i bytes arrives whole',
  async (size) => {
    const [subject, body] = [randomUUID(), randomBytes(size)];
    const messages = bus.connection.subscribe(subject, { max: 1 })[Symbol.asyncIterator]();
    const { data, headers, fetched } = offerBody(bus.connection, body);
    bus.connection.publish(subject, data, { headers });
    expect((await bodyOf(bus.connection, (await messages.next()).value)).equals(body)).toBe(true);
    await fetched;
  },
);

test('a question that is larger than a message is answered, and one beyond the bound names it', async () => {
  const ctx = Context.system(await club.superadmin.call(clubs.get, {}));
  const { id: userId } = (await club.holder(13)).user;
  const ask = (padding: number) =>
    bus.call(ctx, directory.people, { ids: [userId], padding: 'x'.repeat(padding) } as object);
  // The service has read to the end of it.
  await expect(ask(3_000_000)).rejects.toMatchObject({ code: 'request.invalid' });
  await expect(ask(65 * 2 ** 20)).rejects.toMatchObject({
    status: 413,
    data: { values: { limit: '64 MB' } },
  });
});

test('a full page of works with long texts is answered', async () => {
  const api = await club.as(2);
  const { id: vehicleId } = await api.call(vehicles.create, { name: 'Wagen' });
  const description = '€'.repeat(4000);
  // One by one: they all take the workshop's lock, and the last of a queue could miss its deadline.
  for (let index = 0; index < 100; index++)
    await api.call(works.reportDefect, { vehicleId, title: `Mangel ${index}`, description });
  const { items } = await api.call(works.listOpen, { limit: 200 });
  expect(items.map((work) => work.description)).toEqual(Array(100).fill(description));
});
