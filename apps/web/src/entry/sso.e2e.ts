// Single sign-on against a real OpenID provider on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DEMO_PASSWORD, auth } from '@remise/contracts/identity/auth';
import { OwnInstallation, refusal } from '@remise/testing';
import { fillIn, press, sees, useBrowser } from '@remise/testing/browser';
import type { Page } from 'playwright-core';

const LOGIN_FORM = '<form><label>Subject <input name="subject"></label><button>Go</button></form>';
const browser = useBrowser();
const server = createServer();
let site: OwnInstallation;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  site = await OwnInstallation.start({
    OIDC_ISSUER: issuer,
    OIDC_CLIENT_SECRET: 'geheim',
    OIDC_NAME: 'Verbandslogin',
  });

  // It warns of its throwaway keys and storage, which are what a test wants.
  const warnings = jest.spyOn(console, 'warn').mockImplementation();
  const { default: Provider } = await import('oidc-provider');
  const provider = new Provider(issuer, {
    clients: [
      { client_id: 'remise', client_secret: 'geheim', redirect_uris: [`${site.origin}/sso`] },
    ],
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'] },
    conformIdTokenClaims: false,
    // Its own pages load a font from the internet.
    features: { devInteractions: { enabled: false } },
    renderError: (context, error) => void (context.body = error),
    ttl: { AccessToken: 60, Grant: 60, IdToken: 60, Interaction: 60, Session: 60 },
    // Everyone there claims the SuperAdmin's address.
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: OwnInstallation.EMAIL, email_verified: true }),
    }),
  });
  warnings.mockRestore();
  server.on('request', async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, issuer);
    if (!pathname.startsWith('/interaction/')) return provider.callback()(request, response);
    const accountId = searchParams.get('subject');
    if (!accountId) return response.setHeader('content-type', 'text/html').end(LOGIN_FORM);
    const grant = new provider.Grant({ accountId, clientId: 'remise' });
    grant.addOIDCScope('openid email');
    await provider.interactionFinished(request, response, {
      login: { accountId },
      consent: { grantId: await grant.save() },
    });
  });
});

afterAll(async () => {
  await site?.stop();
  server.close().closeAllConnections();
});

async function signInAtProvider(page: Page, subject: string) {
  await page.getByLabel('Subject').fill(subject);
  await press(page, 'Go');
}

async function signOn(subject: string) {
  const page = await browser.visit(site.stranger, '/users');
  await press(page, 'Weiter mit Verbandslogin');
  await signInAtProvider(page, subject);
  return page;
}

test('an identity signs in once it is linked, and never because of its address', async () => {
  await sees(await signOn('erste'), 'Diese Identität gehört noch zu keinem Konto');

  const own = await browser.visit(site.superadmin, '/account/sign-in');
  await press(own, 'Verknüpfen');
  await fillIn(own, { 'Aktuelles Passwort': DEMO_PASSWORD });
  await press(own, 'Weiter');
  await signInAtProvider(own, 'erste');
  await own.getByText('Verknüpft', { exact: true }).waitFor();

  const page = await signOn('erste');
  await sees(page, 'Sie sind als SuperAdmin in «Verein»');
  expect(page.url()).toBe(`${site.origin}/club/verein/users`);
  await sees(await signOn('fremde'), 'Diese Identität gehört noch zu keinem Konto');
});

test('the provider’s answer is worthless with the ticket of another sign-in', async () => {
  const [mine, theirs] = [
    await site.stranger.call(auth.startSso, {}),
    await site.stranger.call(auth.startSso, {}),
  ];
  expect([...new URL(theirs.url).searchParams.keys()]).toEqual(
    expect.arrayContaining(['code_challenge', 'state', 'nonce']),
  );
  const page = await browser.visit(site.stranger, theirs.url);
  await signInAtProvider(page, 'dritte');
  await sees(page, 'Diese Anmeldung ist abgelaufen');

  const query = new URL(page.url()).search;
  const finish = async (ticket: string) =>
    (await refusal(site.stranger.call(auth.finishSso, { ticket, query }))).code;
  expect([
    await finish(mine.ticket),
    await finish(theirs.ticket),
    await finish(theirs.ticket),
  ]).toEqual(['auth.sso-refused', 'auth.sso-unlinked', 'auth.sso-refused']);
});
