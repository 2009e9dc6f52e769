import type { ClientAuth, ServerMetadata } from 'openid-client';

/** What openid-client's errors tell of a provider's answer. */
interface Refusal {
  readonly status?: number;
  readonly error?: string;
  readonly cause?: unknown;
}

/**
 * The ways to send the client's secret, the likeliest first. Discovery says which ways a provider
 * has, but not which one it expects of this client, nor whether it decodes the header.
 */
export async function waysToSend(secret: string, provider: ServerMetadata): Promise<ClientAuth[]> {
  const oidc = await import('openid-client');
  const unencodedBasic: ClientAuth = (_provider, { client_id: id }, _body, headers) =>
    headers.set('authorization', `Basic ${Buffer.from(`${id}:${secret}`).toString('base64')}`);
  const [post, basic] = [oidc.ClientSecretPost(secret), oidc.ClientSecretBasic(secret)];
  return provider.token_endpoint_auth_methods_supported?.includes('client_secret_post')
    ? [post, basic, unencodedBasic]
    : [basic, unencodedBasic, post];
}

/** The provider's own code for a refusal, from its answer's body or its challenge. */
export function refusalCode(error: unknown): string | undefined {
  const { status, error: code, cause } = error as Refusal;
  const challenges = (Array.isArray(cause) ? cause : []) as { parameters?: { error?: string } }[];
  const isUnauthorised = (cause instanceof Response ? cause.status : status) === 401;
  return (
    code ?? challenges[0]?.parameters?.error ?? (isUnauthorised ? 'invalid_client' : undefined)
  );
}

/** The provider has not recognised the client, and so has not used up the code. */
export const isClientRefused = (error: unknown): boolean =>
  /^(invalid_client|unauthorized_client|invalid_request)$/.test(refusalCode(error) ?? '') ||
  (error as Refusal).status === 401;
