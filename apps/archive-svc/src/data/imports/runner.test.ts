import { imports } from '@remise/contracts/data/imports';
import { places } from '@remise/contracts/operations/places';
import { TestClub, eventually, queryDatabase } from '@remise/testing';
import { importSteps } from './imports.fixture';

test('of the imports that a dead replica left, only the one that it had not begun is written', async () => {
  const { id: clubId, superadmin: admin } = await TestClub.create();
  const { handIn, run } = importSteps(() => admin);
  await run('places', 'Name\nErster');
  const left = async (name: string, attempts: number) => {
    const { id } = await handIn('places', `Name\n${name}`);
    await queryDatabase(
      `WITH started AS (
         UPDATE archive.import SET state = 'running' WHERE id = $1 RETURNING id, kind, file)
       INSERT INTO archive.import_job (import_id, envelope, run, attempts, due_at)
       SELECT started.id, envelope, to_jsonb(started) || '{"settings": {}, "remembered": [], "skipBadRows": false}', $3, now()
       FROM started, operations.outbox WHERE envelope #>> '{actor,club,id}' = $2 LIMIT 1`,
      [id, clubId, attempts],
    );
    return id;
  };
  const [, waiting] = [await left('Begonnen', 1), await left('Wartend', 0)];

  await eventually(async () =>
    expect(await admin.call(imports.get, { id: waiting })).toMatchObject({ state: 'done' }),
  );
  const { items } = await admin.call(places.list, {});
  expect(items.map(({ name }) => name)).toEqual(['Erster', 'Wartend']);
});
