import { request } from 'node:http';
import { places } from '@remise/contracts/operations/places';
import { OwnInstallation } from '@remise/testing';

const LIMIT = 20;
let own: OwnInstallation;
let visitors = 0;

beforeAll(async () => {
  own = await OwnInstallation.start({ REMISE_RATE_LIMIT: String(LIMIT), REMISE_PROXY_HOPS: '1' });
}, 120_000);
afterAll(() => own.stop());

const statusOf = (method: string, path: string, headers: Record<string, string>) =>
  new Promise<number>((resolve, reject) =>
    request(own.origin, { method, path, headers }, (answer) => resolve(answer.resume().statusCode))
      .on('error', reject)
      .end(),
  );

const PLACES = '/api/v1/clubs/verein/places';

test.each([
  ['without a session', 'GET', PLACES, {}],
  ['with an unknown token', 'GET', PLACES, { authorization: 'Bearer unknown' }],
  ['from another site', 'POST', PLACES, { origin: 'https://elsewhere.example' }],
  ['for an unknown club', 'GET', '/api/v1/clubs/nobody/public/news', {}],
  ['for health', 'GET', '/api/v1/health', {}],
  ['for an unknown route', 'GET', '/api/v1/nothing', {}],
  ['for a broken address', 'GET', '/api/v1/%zz', {}],
  ['for the app', 'GET', '/sign-in', {}],
])(
  'requests %s count for their address, and for no member there',
  async (_, method, path, given) => {
    // As a proxy names its client. The range is the one kept for documentation.
    const address = { 'x-forwarded-for': `192.0.2.${++visitors}` };
    const statuses = await Promise.all(
      Array.from({ length: LIMIT + 3 }, () => statusOf(method, path, { ...given, ...address })),
    );
    expect(statuses.filter((status) => status === 429)).toHaveLength(3);
    expect(await statusOf('GET', PLACES, { ...own.superadmin.options.headers, ...address })).toBe(
      200,
    );
  },
);

test('a member is held to the same limit, and told when to come back', async () => {
  const answers = await Promise.all(
    Array.from({ length: LIMIT + 1 }, () => own.superadmin.send(places.list, {})),
  );
  expect(answers.find(({ status }) => status === 429)?.headers.get('retry-after')).toBe('60');
});
