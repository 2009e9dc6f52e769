import { Injectable } from '@nestjs/common';
import { line } from '@remise/contracts';
import { authProblems, type SsoReturn, type SsoStart } from '@remise/contracts/identity/auth';
import { Logger, Settings, errorMessage } from '@remise/runtime';
import type { Configuration } from 'openid-client';
import { Tickets } from '../auth/tickets';

const LOOPBACK = /^(127\.\d+\.\d+\.\d+|\[::1\]|localhost)$/;
const TIMEOUT_SECONDS = 8;

interface Flow {
  readonly pkceCodeVerifier: string;
  readonly expectedState: string;
  readonly expectedNonce: string;
  /** The account that is linking an identity; null for a sign-in. */
  readonly accountId: string | null;
}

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
  private discovered?: Configuration;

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
    const url = oidc.buildAuthorizationUrl(await this.configuration(), {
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
    const configuration = await this.configuration();
    const flow = this.flows.open(ticket);
    if (!flow || flow.accountId !== accountId) throw authProblems.startAgain();
    const oidc = await import('openid-client');
    const url = new URL(this.returnUrl);
    url.search = query;
    const tokens = await oidc
      .authorizationCodeGrant(configuration, url, flow)
      .catch((error: unknown) => {
        this.log.warn(`Single sign-on was refused: ${errorMessage(error)}`);
        return undefined;
      });
    const claims = tokens?.claims();
    if (!claims) throw authProblems.ssoRefused();
    const label = line().safeParse(claims['email']).data ?? claims.sub;
    return { issuer: claims.iss, subject: claims.sub, label };
  }

  /** Discovered at first use, so that a provider that is down stops nothing else. */
  private async configuration(): Promise<Configuration> {
    const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET } = this.settings.env;
    if (!OIDC_ISSUER) throw authProblems.noSso();
    const oidc = await import('openid-client');
    const issuer = new URL(OIDC_ISSUER);
    const proof = OIDC_CLIENT_SECRET ? oidc.ClientSecretBasic(OIDC_CLIENT_SECRET) : oidc.None();
    const execute = [
      oidc.enableNonRepudiationChecks,
      ...(LOOPBACK.test(issuer.hostname) ? [oidc.allowInsecureRequests] : []),
    ];
    try {
      return (this.discovered ??= await oidc.discovery(issuer, OIDC_CLIENT_ID, undefined, proof, {
        execute,
        timeout: TIMEOUT_SECONDS,
      }));
    } catch (error) {
      this.log.warn(`OIDC_ISSUER cannot be discovered: ${errorMessage(error)}`);
      throw authProblems.ssoDown();
    }
  }
}
