import { Injectable } from '@nestjs/common';
import type { Actor } from '@remise/contracts';
import { systemProblems } from '@remise/contracts/identity/system';
import { Settings } from '@remise/runtime';
import { LRUCache } from 'lru-cache';

const DEFAULT_PER_MINUTE = 6000;
/** So far beyond the limit, an address is refused before anybody asks whose session it sends. */
const FLOOD = 10;

/** Counts every request by the minute. Each gateway counts alone. */
@Injectable()
export class RateLimit {
  private readonly counts = new LRUCache<string, { requests: number }>({
    max: 100_000,
    ttl: 60_000,
  });
  private readonly limit: number;

  constructor({ env, isDemo }: Settings) {
    // Only this machine reaches the demo, and its filling and the benchmarks ask a lot.
    this.limit = env.REMISE_RATE_LIMIT ?? (isDemo ? 0 : DEFAULT_PER_MINUTE);
  }

  /** Counts an operation for its account or token; a stranger's or an unrecognised one for its address. */
  async countOperation(address: string, identify: () => Promise<Actor>): Promise<Actor> {
    if (this.limit === 0) return identify();
    if ((this.counts.get(address)?.requests ?? 0) > FLOOD * this.limit) this.count(address);
    let actor: Actor | undefined;
    try {
      actor = await identify();
      return actor;
    } finally {
      this.count(actor?.accountId ?? address);
    }
  }

  /** The app's files, health and unknown addresses. Apart, so that loading the app uses up no sign-in. */
  countOther(address: string): void {
    if (this.limit > 0) this.count(`other ${address}`);
  }

  private count(key: string): void {
    const count = this.counts.get(key) ?? { requests: 0 };
    if (count.requests++ === 0) this.counts.set(key, count);
    if (count.requests > this.limit)
      throw systemProblems.tooFast({ limit: this.limit, minutes: 1 });
  }
}
