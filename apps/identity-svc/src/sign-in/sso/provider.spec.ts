// The code flow against providers on loopback, each of which takes the secret in one way only.
import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Settings, randomToken, readEnvironment, type Logger } from '@remise/runtime';
import { Provider } from './provider';

const [ID, SECRET] = ['re-mi_se', 'Zx9-abc_DEF.+/='];
const [BASIC, POST] = ['client_secret_basic', 'client_secret_post'];
const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });

const inHeader = ({ headers }: IncomingMessage) =>
  Buffer.from(headers.authorization?.slice('Basic '.length) ?? '', 'base64').toString();
const READERS = {
  'the body': (_: IncomingMessage, body: URLSearchParams) =>
    `${body.get('client_id')}:${body.get('client_secret')}`,
  'a header that it decodes': (request: IncomingMessage) => decodeURIComponent(inHeader(request)),
  'a header that it does not decode': inHeader,
};

let issuer: string;
let mock: { takes: keyof typeof READERS; offers?: string[]; nonce?: string; attempts: number };

function idToken(): string {
  const now = Math.floor(Date.now() / 1000);
  const claims = { iss: issuer, aud: ID, sub: 'anna', nonce: mock.nonce, iat: now, exp: now + 600 };
  const signed = [{ alg: 'RS256' }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
}

const server = createServer(async (request, response) => {
  const answer = (body: object, status = 200, headers = {}) =>
    response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify(body));
  if (request.url === '/keys') return answer({ keys: [publicKey.export({ format: 'jwk' })] });
  if (request.url !== '/token') {
    return answer({
      issuer,
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
      token_endpoint_auth_methods_supported: mock.offers,
    });
  }
  mock.attempts++;
  if (READERS[mock.takes](request, new URLSearchParams(await text(request))) === `${ID}:${SECRET}`)
    return answer({ access_token: 'a', token_type: 'Bearer', id_token: idToken() });
  return request.headers.authorization
    ? answer({ error: 'invalid_client' }, 401, { 'www-authenticate': 'Basic realm="mock"' })
    : answer({ error: 'invalid_client' }, 400);
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => server.close().closeAllConnections());

function signOnWith(secret: string, warn = jest.fn()) {
  const env = {
    OIDC_ISSUER: issuer,
    OIDC_CLIENT_ID: ID,
    OIDC_CLIENT_SECRET: secret,
    REMISE_SECRET: randomToken(),
  };
  const provider = new Provider(new Settings(readEnvironment(env)), { warn } as unknown as Logger);
  return async () => {
    const { url, ticket } = await provider.start(null);
    const asked = new URL(url).searchParams;
    Object.assign(mock, { nonce: asked.get('nonce'), attempts: 0 });
    return provider.finish({ ticket, query: `code=c&state=${asked.get('state')}` }, null);
  };
}

test.each([
  ['the body', [POST], 1],
  ['the body', [BASIC, POST], 1],
  ['the body', undefined, 3],
  ['a header that it decodes', [BASIC], 1],
  ['a header that it decodes', undefined, 1],
  ['a header that it decodes', [BASIC, POST], 2],
  ['a header that it does not decode', [BASIC], 2],
  ['a header that it does not decode', [BASIC, POST], 3],
] as const)(
  'a provider that takes the secret in %s and offers %j signs in at attempt %i, and then at once',
  async (takes, offers, attempts) => {
    mock = { takes, offers: offers && [...offers], attempts: 0 };
    const signOn = signOnWith(SECRET);
    expect([await signOn(), mock.attempts]).toEqual([
      { issuer, subject: 'anna', label: 'anna' },
      attempts,
    ]);
    expect([(await signOn()).subject, mock.attempts]).toEqual(['anna', 1]);
  },
);

test.each([[[BASIC]], [[POST]]])(
  'a wrong secret is refused by %j, and the log has the provider’s code',
  async (offers) => {
    mock = { takes: 'the body', offers, attempts: 0 };
    const warn = jest.fn();
    await expect(signOnWith('falsch', warn)()).rejects.toMatchObject({ code: 'auth.sso-refused' });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('(invalid_client)')]]);
  },
);
