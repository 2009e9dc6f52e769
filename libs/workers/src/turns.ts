import { OVERTAKE_AFTER_MS, whoseTurn, type Running } from './turns.rules';

/** Gives a place back. */
export type Release = () => void;

/** A fixed number of places, and a queue for each owner. */
export class Turns {
  private readonly queues = new Map<string, Set<(release: Release) => void>>();
  private readonly running = new Set<Running>();
  private readonly served = new Map<string, number>();
  private count = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly size: number) {}

  /** Resolves when it is the owner's turn, or with nothing if the signal or the limit comes first. */
  take(owner: string, limitMs: number, signal?: AbortSignal): Promise<Release | undefined> {
    if (signal?.aborted) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const queue = this.queues.get(owner) ?? new Set();
      const settle = (release?: Release): void => {
        clearTimeout(limit);
        signal?.removeEventListener('abort', giveUp);
        queue.delete(settle);
        if (queue.size === 0) this.queues.delete(owner);
        resolve(release);
      };
      const giveUp = (): void => settle();
      const limit = setTimeout(giveUp, limitMs);
      signal?.addEventListener('abort', giveUp);
      this.queues.set(owner, queue.add(settle));
      this.deal();
    });
  }

  private deal(): void {
    clearTimeout(this.timer);
    for (let owner = this.next(); owner !== undefined; owner = this.next()) {
      const place = { owner, since: performance.now() };
      this.running.add(place);
      this.served.set(owner, ++this.count);
      const [first] = this.queues.get(owner) ?? [];
      first?.(() => {
        this.running.delete(place);
        this.deal();
      });
    }
    if (this.queues.size > 0) this.timer = setTimeout(() => this.deal(), OVERTAKE_AFTER_MS / 5);
  }

  private next(): string | undefined {
    const places = { size: this.size, running: [...this.running], served: this.served };
    return whoseTurn(this.queues.keys(), places, performance.now());
  }
}
