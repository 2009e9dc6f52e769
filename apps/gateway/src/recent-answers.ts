import { LRUCache } from 'lru-cache';

/** Short enough that a change in identity-svc holds on every gateway within a second. */
const USABLE_MS = 900;
const RENEW_AFTER_MS = 500;

interface Entry<T> {
  readonly answer: Promise<T>;
  readonly askedAt: number;
  isRenewing?: boolean;
}

/** Asks at most twice a second for each key, and early enough that a steady caller never waits. */
export class RecentAnswers<T> {
  private readonly entries = new LRUCache<string, Entry<T>>({ max: 10_000 });

  constructor(private readonly now: () => number = () => performance.now()) {}

  get(key: string, ask: () => Promise<T>): Promise<T> {
    const now = this.now();
    const known = this.entries.get(key);
    if (!known || now - known.askedAt > USABLE_MS) {
      const answer = ask();
      this.entries.set(key, { answer, askedAt: now });
      return answer;
    }
    if (now - known.askedAt > RENEW_AFTER_MS && !known.isRenewing) {
      known.isRenewing = true;
      const answer = ask();
      const replace = (): void => {
        if (this.entries.peek(key) === known) this.entries.set(key, { answer, askedAt: now });
      };
      answer.then(replace, replace);
    }
    return known.answer;
  }

  clear(): void {
    this.entries.clear();
  }
}
