// What the store guarantees, so that no feature has to remember it.
import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import { Matrix } from '@remise/authz';
import { places } from '@remise/contracts/operations/places';
import { clubs } from '@remise/contracts/identity/clubs';
import { Context } from '@remise/messaging';
import { Key, Settings, readEnvironment } from '@remise/runtime';
import { TestClub, connectionOf } from '@remise/testing';
import type pg from 'pg';
import { Column, DataSource, Entity } from 'typeorm';
import { Database } from './database';
import { ClubRecord, SnakeCaseNames } from './entities';
import { sessionSetup } from './login-role';
import type { Outbox } from './outbox';
import { ifGiven } from './reader';
import { sql } from './sql';
import { Store } from './store';
import type { Transaction } from './transaction';

@Entity('place')
class Place extends ClubRecord {
  @Column('text') name!: string;
}

let source: DataSource;
let store: Store;
let ctx: Context;
let place: Place;

beforeAll(async () => {
  const settings = new Settings(readEnvironment(connectionOf()));
  const url = new URL(settings.required('DATABASE_URL'));
  url.username = `${url.pathname.slice(1)}_operations`;
  url.password = new Key(settings, 'database roles').sign(url.username);
  source = await new DataSource({
    type: 'postgres',
    url: url.href,
    entities: [Place],
    namingStrategy: new SnakeCaseNames(),
    installExtensions: false,
    extra: { onConnect: (client: pg.Client) => client.query(sessionSetup('operations')) },
  }).initialize();
  store = new Store(new Database('operations', source), {} as Outbox, settings);
  const { superadmin } = await TestClub.create();
  ctx = Context.system(await superadmin.call(clubs.get, {}));
  place = await store
    .read(ctx)
    .get(Place, (await superadmin.call(places.create, { name: 'Au' })).id);
});
afterAll(() => source.destroy());

test('a read cannot write, and a write without an audit entry says what it is', async () => {
  const touch = sql`UPDATE place SET name = name WHERE id = ${place.id} RETURNING name`;
  await expect(store.read(ctx).query(touch)).rejects.toThrow('read-only transaction');
  expect(await store.writeUnaudited(ctx, touch)).toEqual([{ name: 'Au' }]);
});

test('an undefined filter is a fault, unless it is said to be optional', async () => {
  const reader = store.read(ctx);
  await expect(reader.findOne(Place, { name: undefined })).rejects.toThrow(
    'place.name is undefined',
  );
  expect(await reader.findOne(Place, ifGiven({ name: undefined }))).toMatchObject({ name: 'Au' });
});

test.each([
  ['deactivate', (tx: Transaction) => tx.deactivate(Place, place.id)],
  ['deactivateMany', (tx: Transaction) => tx.deactivateMany(Place, [place])],
  ['remove', (tx: Transaction) => tx.remove(Place, [place])],
])('with Do, %s refuses what someone else created', async (_, work) => {
  const rights = Matrix.standard.rightsOf([4]).encode();
  const actor = { ...ctx.actor, accountId: randomUUID(), roles: [4], rights };
  const other = new Context({ ...ctx.envelope, actor }, places.deactivate);
  await expect(store.write<unknown>(other, work)).rejects.toMatchObject({
    code: 'access.own-only',
  });
});
