import { Injectable } from '@nestjs/common';
import { line } from '@remise/contracts';
import { authProblems, type SsoReturn, type SsoStart } from '@remise/contracts/identity/auth';
import { Logger, Settings, errorMessage } from '@remise/runtime';
import type { Configuration, IDToken } from 'openid-client';
import { Tickets } from '../auth/tickets';
import { isClientRefused, refusalCode, waysToSend } from './client-secret';

const LOOPBACK = /^(127\.\d+\.\d+\.\d+|\[::1\]|localhost)$/;
const TIMEOUT_SECONDS = 8;

interface Flow {
  readonly pkceCodeVerifier: string;
  readonly expectedState: string;
  readonly expectedNonce: string;
  /** The account that is linking an identity; null for a sign-in. */
  readonly accountId: string | null;
}

type Configurations = [Configuration, ...Configuration[]];

export interface Claims {
  readonly issuer: string;
  readonly subject: string;
  readonly label: string;
}

/**
 * The OpenID Connect code flow. The browser that starts it keeps the ticket, so an answer that
 * someone else obtained from the provider signs nobody in there.
 */
@Injectable()
export class Provider {
  private readonly flows: Tickets<Flow>;
  private readonly returnUrl: string;
  /** One for each way to send the secret. The one that has worked last comes first. */
  private discovered?: Configurations;

  constructor(
    private readonly settings: Settings,
    private readonly log: Logger,
  ) {
    this.flows = new Tickets(settings, 'single sign-on');
    this.returnUrl = `${settings.publicUrl}/sso`;
  }

  async start(accountId: string | null): Promise<SsoStart> {
    const oidc = await import('openid-client');
    const flow = {
      pkceCodeVerifier: oidc.randomPKCECodeVerifier(),
      expectedState: oidc.randomState(),
      expectedNonce: oidc.randomNonce(),
      accountId,
    };
    const [configuration] = await this.configurations();
    const url = oidc.buildAuthorizationUrl(configuration, {
      redirect_uri: this.returnUrl,
      scope: 'openid email',
      code_challenge: await oidc.calculatePKCECodeChallenge(flow.pkceCodeVerifier),
      code_challenge_method: 'S256',
      state: flow.expectedState,
      nonce: flow.expectedNonce,
    });
    return { url: url.href, ticket: this.flows.issue(flow) };
  }

  async finish({ ticket, query }: SsoReturn, accountId: string | null): Promise<Claims> {
    const configurations = await this.configurations();
    const flow = this.flows.open(ticket);
    if (!flow || flow.accountId !== accountId) throw authProblems.startAgain();
    const url = new URL(this.returnUrl);
    url.search = query;
    const claims = await this.redeem(configurations, url, flow);
    if (!claims) throw authProblems.ssoRefused();
    const label = line().safeParse(claims['email']).data ?? claims.sub;
    return { issuer: claims.iss, subject: claims.sub, label };
  }

  private async redeem(
    configurations: Configurations,
    url: URL,
    flow: Flow,
  ): Promise<IDToken | undefined> {
    const oidc = await import('openid-client');
    let refusal: unknown;
    for (const configuration of configurations) {
      try {
        const tokens = await oidc.authorizationCodeGrant(configuration, url, flow);
        this.discovered = [
          configuration,
          ...configurations.filter((other) => other !== configuration),
        ];
        return tokens.claims();
      } catch (error) {
        refusal = error;
        if (!isClientRefused(error)) break;
      }
    }
    const code = refusalCode(refusal)?.slice(0, 100) ?? 'no code';
    this.log.warn(`Single sign-on was refused (${code}): ${errorMessage(refusal)}`);
    return undefined;
  }

  /** Discovered at first use, so that a provider that is down stops nothing else. */
  private async configurations(): Promise<Configurations> {
    const { OIDC_ISSUER } = this.settings.env;
    if (!OIDC_ISSUER) throw authProblems.noSso();
    try {
      return (this.discovered ??= await this.discover(new URL(OIDC_ISSUER)));
    } catch (error) {
      this.log.warn(`OIDC_ISSUER cannot be discovered: ${errorMessage(error)}`);
      throw authProblems.ssoDown();
    }
  }

  private async discover(issuer: URL): Promise<Configurations> {
    const { OIDC_CLIENT_ID: id, OIDC_CLIENT_SECRET: secret } = this.settings.env;
    const oidc = await import('openid-client');
    const execute = [
      oidc.enableNonRepudiationChecks,
      ...(LOOPBACK.test(issuer.hostname) ? [oidc.allowInsecureRequests] : []),
    ];
    const options = { execute, timeout: TIMEOUT_SECONDS };
    const asPublicClient = await oidc.discovery(issuer, id, undefined, oidc.None(), options);
    if (!secret) return [asPublicClient];
    const provider = asPublicClient.serverMetadata();
    return (await waysToSend(secret, provider)).map((way) => {
      const configuration = new oidc.Configuration(provider, id, undefined, way);
      configuration.timeout = TIMEOUT_SECONDS;
      for (const extend of execute) extend(configuration);
      return configuration;
    }) as Configurations;
  }
}
