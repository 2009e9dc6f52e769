import { ORIGIN, TestClub } from '@remise/testing';

let club: TestClub;
beforeAll(async () => (club = await TestClub.create()));

async function post(body: BodyInit, headers: Record<string, string> = {}) {
  const response = await fetch(`${ORIGIN}/api/v1/clubs/${club.slug}/places`, {
    method: 'POST',
    headers: { ...club.superadmin.options.headers, 'content-type': 'application/json', ...headers },
    body,
  });
  return { response, problem: await response.json() };
}

test.each([
  ['broken JSON', '{"name":', 400, 'request.unreadable'],
  ['an array', '[]', 400, 'request.unreadable'],
  ['Windows-1252', Buffer.from('{"name":"Zürich"}', 'latin1'), 400, 'request.unreadable'],
  ['33 levels', `{"name":${'['.repeat(32)}${']'.repeat(32)}}`, 400, 'request.too-deep'],
  ['more than 512 KB', JSON.stringify({ name: 'x'.repeat(530_000) }), 413, 'request.too-large'],
  ['no name', '{}', 422, 'request.invalid'],
])('a body with %s is refused as a problem', async (_, body, status, code) => {
  const { response, problem } = await post(body);
  expect(problem).toMatchObject({ status, code, requestId: response.headers.get('x-request-id') });
  expect(response.headers.get('content-type')).toContain('application/problem+json');
});

test('a byte order mark is no obstacle', async () => {
  expect((await post('\uFEFF{"name":"Mit BOM"}')).response.status).toBe(201);
});

test('a problem speaks the language that is asked for', async () => {
  const messages = ['de-CH', 'fr', 'it'].map(
    async (tag) => (await post('{}', { 'accept-language': tag })).problem.errors.name,
  );
  expect(await Promise.all(messages)).toEqual([
    'Bitte ausfüllen.',
    'Ce champ est obligatoire.',
    'This is required.',
  ]);
});

test.each([
  [{ origin: 'https://elsewhere.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ origin: ORIGIN }, 422],
  [{}, 422],
])('a write with the headers %j gets %i', async (headers, status) => {
  expect((await post('{}', headers)).response.status).toBe(status);
});

test('answers carry security headers, and an unknown route is a problem', async () => {
  const response = await fetch(`${ORIGIN}/api/v1/nothing`);
  expect((await response.json()).code).toBe('request.no-such-route');
  expect(response.headers.get('content-security-policy')).toContain("script-src 'self'");
  expect(response.headers.get('x-content-type-options')).toBe('nosniff');
});

test('the health check and the API’s page answer without a sign-in', async () => {
  for (const path of ['health', 'docs'])
    expect((await fetch(`${ORIGIN}/api/v1/${path}`)).status).toBe(200);
});
