// The store names the club in every statement. Here it does not, and PostgreSQL alone keeps clubs apart.
import 'reflect-metadata';
import { clubs } from '@remise/contracts/identity/clubs';
import { Context } from '@remise/messaging';
import { Database, Store, dataSourceOptions, sql, type Outbox } from '@remise/persistence';
import { Settings, readEnvironment } from '@remise/runtime';
import { connectionOf, demoClient, queryDatabase } from '@remise/testing';
import { DataSource } from 'typeorm';
import { SERVICE_APPS } from './apps';
import { entitiesOf } from './entities.fixture';

// Neither has entities, and Jest cannot load the ES modules that they are made of.
jest.mock('@remise/gateway', () => ({}));
jest.mock('openid-client', () => ({}));

test.each(Object.values(SERVICE_APPS))(
  'without the store’s club filter, $name still reads and changes one club only',
  async (service) => {
    const [own, other] = await Promise.all(
      ['dampfbahn', 'tramclub'].map(async (slug) =>
        (await demoClient(slug, 2)).call(clubs.get, {}),
      ),
    );
    const settings = new Settings(readEnvironment(connectionOf()));
    const entities = entitiesOf(service.name);
    const source = new DataSource({ ...(await dataSourceOptions(settings, service)), entities });
    const database = new Database(service.name, await source.initialize());
    const store = new Store(database, {} as Outbox, settings);
    const ctx = Context.system(own);
    let tried = 0;
    try {
      for (const entity of entities.filter((each) => database.table(each).belongsToClub)) {
        const table = Object.assign(database.table(entity), { belongsToClub: false });
        const all = await queryDatabase<{ id: string; club: string }>(
          `SELECT id, club_id AS club FROM ${service.name}."${table.name}" WHERE club_id = ANY($1)`,
          [[own.id, other.id]],
        );
        const seen = await store.read(ctx).find(entity, {});
        expect([table.name, ...new Set(seen.map((record) => record['clubId']))]).toEqual(
          all.some(({ club }) => club === own.id) ? [table.name, own.id] : [table.name],
        );

        const { id } = all.find(({ club }) => club === other.id) ?? {};
        if (!id) continue;
        tried++;
        await expect(store.write(ctx, (tx) => tx.deactivate(entity, id))).rejects.toMatchObject({
          status: 404,
        });
        const touch = sql`UPDATE ${table.from} SET version = version WHERE t.id = ${id} RETURNING 1`;
        expect(await store.write(ctx, (tx) => tx.query(touch))).toEqual([]);
      }
    } finally {
      await source.destroy();
    }
    expect(tried).toBeGreaterThan(4);
  },
);
