import { readFileSync } from 'node:fs';
import { OPERATIONS } from '@remise/contracts/all';
import { ORIGIN } from '@remise/testing';

const served = async () => (await fetch(`${ORIGIN}/api/v1/openapi.json`)).json();

test('docs/openapi.json is what the gateway serves; `npm run generate` rewrites it', async () => {
  const committed = JSON.stringify(JSON.parse(readFileSync('docs/openapi.json', 'utf8')));
  expect(JSON.stringify(await served()) === committed).toBe(true);
});

test('every operation states its permission', async () => {
  const { paths } = await served();
  const stated = Object.values(paths).flatMap((path) =>
    Object.values(path).map((entry) => entry['x-permission']),
  );
  expect(stated.length).toBeGreaterThanOrEqual(OPERATIONS.length);
  const form = /^(public|signed-in|superadmin|[a-z.-]+:(view|edit|create|delete))$/;
  expect(stated.filter((permission) => !form.test(permission))).toEqual([]);
});

test('no two operations share a route or a name', () => {
  const routes = OPERATIONS.map(
    ({ method, path }) => `${method} ${path.replace(/\{\w+\}/g, '{}')}`,
  );
  expect(new Set(routes).size).toBe(OPERATIONS.length);
  expect(new Set(OPERATIONS.map(({ id }) => id)).size).toBe(OPERATIONS.length);
});
