import { requestProblems } from '@remise/contracts';

export type Release = () => void;

interface Waiter {
  readonly admit: (release: Release) => void;
  readonly timer: NodeJS.Timeout;
}

/**
 * Shares a number of places among keys, such as connections among clubs. A key holds no more than its
 * share, the last free place is kept for one that holds none, and those that wait take turns.
 */
export class FairShare {
  private readonly held = new Map<string, number>();
  /** In the order in which the keys are served. */
  private readonly waiting = new Map<string, Set<Waiter>>();
  private free: number;

  constructor(
    places: number,
    private readonly share: number,
  ) {
    this.free = places;
  }

  /** A place, if there is one for this key now. */
  tryTake(key: string): Release | undefined {
    const held = this.held.get(key) ?? 0;
    if (held >= this.share || this.free <= (held === 0 ? 0 : 1)) return undefined;
    this.held.set(key, held + 1);
    this.free--;
    return () => this.give(key);
  }

  /** Waits for a place: 503 if none comes by the instant `until`. */
  take(key: string, until: number): Release | Promise<Release> {
    return (
      this.tryTake(key) ??
      new Promise((admit, reject) => {
        const giveUp = (): void => {
          this.leave(key, waiter);
          reject(requestProblems.busy());
        };
        const waiter = { admit, timer: setTimeout(giveUp, Math.max(until - Date.now(), 0)) };
        this.waiting.set(key, (this.waiting.get(key) ?? new Set<Waiter>()).add(waiter));
      })
    );
  }

  private give(key: string): void {
    const held = (this.held.get(key) ?? 0) - 1;
    if (held > 0) this.held.set(key, held);
    else this.held.delete(key);
    this.free++;
    while (this.admitNext());
  }

  private admitNext(): boolean {
    for (const [key, waiters] of this.waiting) {
      const [waiter] = waiters;
      const release = waiter && this.tryTake(key);
      if (!release) continue;
      this.leave(key, waiter);
      if (this.waiting.delete(key)) this.waiting.set(key, waiters);
      waiter.admit(release);
      return true;
    }
    return false;
  }

  private leave(key: string, waiter: Waiter): void {
    clearTimeout(waiter.timer);
    const waiters = this.waiting.get(key);
    waiters?.delete(waiter);
    if (waiters?.size === 0) this.waiting.delete(key);
  }
}
