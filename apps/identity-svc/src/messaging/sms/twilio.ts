import { StartupError, errorMessage, type Environment } from '@remise/runtime';

const TIMEOUT_MS = 15_000;

export interface Refusal {
  readonly httpStatus?: number;
  readonly cause: string;
}

/** The Messages resource of Twilio's REST API, version 2010-04-01. */
export class Twilio {
  private constructor(
    private readonly url: string,
    private readonly authorization: string,
    private readonly from: string,
  ) {}

  static of({ SMS_URL, SMS_ACCOUNT, SMS_TOKEN, SMS_FROM }: Environment): Twilio | undefined {
    if (!SMS_URL) return undefined;
    if (!SMS_ACCOUNT || !SMS_TOKEN || !SMS_FROM)
      throw new StartupError(
        'With SMS_URL, the settings SMS_ACCOUNT, SMS_TOKEN and SMS_FROM are required.',
      );
    return new Twilio(
      `${SMS_URL.replace(/\/+$/, '')}/2010-04-01/Accounts/${encodeURIComponent(SMS_ACCOUNT)}/Messages.json`,
      `Basic ${Buffer.from(`${SMS_ACCOUNT}:${SMS_TOKEN}`).toString('base64')}`,
      SMS_FROM,
    );
  }

  /** Gives nothing once the provider has accepted the SMS. */
  async send(to: string, body: string): Promise<Refusal | undefined> {
    try {
      const response = await fetch(this.url, {
        method: 'POST',
        headers: { authorization: this.authorization },
        body: new URLSearchParams({ To: to, From: this.from, Body: body }),
        redirect: 'error',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const answer = (await response.json().catch(() => null)) as { message?: string } | null;
      if (response.ok) return undefined;
      const cause = `${response.status} ${answer?.message ?? response.statusText}`;
      return { httpStatus: response.status, cause };
    } catch (error) {
      return { cause: errorMessage((error as Error).cause ?? error) };
    }
  }
}
