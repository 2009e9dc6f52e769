import { Key, type Settings } from '@remise/runtime';

const VALID_MS = 600_000;

/** Carries a half-finished sign-in through the browser, unreadable and for ten minutes. */
export class Tickets<Content extends object> {
  private readonly key: Key;

  constructor(settings: Settings, purpose: string) {
    this.key = new Key(settings, purpose);
  }

  issue(content: Content): string {
    return this.key.encrypt(JSON.stringify([Date.now() + VALID_MS, content]));
  }

  /** Undefined if it has expired or is not ours. */
  open(ticket: string): Content | undefined {
    try {
      const [until, content] = JSON.parse(this.key.decrypt(ticket)) as [number, Content];
      return until > Date.now() ? content : undefined;
    } catch {
      return undefined;
    }
  }
}
