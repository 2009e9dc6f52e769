import { Injectable } from '@nestjs/common';
import { systemProblems } from '@remise/contracts/identity/system';
import type { Context } from '@remise/messaging';
import { Settings } from '@remise/runtime';
import { LRUCache } from 'lru-cache';

const DEFAULT_PER_MINUTE = 6000;

/** Counts each account's or token's requests by the minute, and a stranger's by their address. Each gateway counts alone. */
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

  count({ actor, envelope }: Context): void {
    if (this.limit === 0) return;
    const key = actor.accountId ?? envelope.address ?? '';
    const count = this.counts.get(key) ?? { requests: 0 };
    if (count.requests++ === 0) this.counts.set(key, count);
    if (count.requests > this.limit)
      throw systemProblems.tooFast({ limit: this.limit, minutes: 1 });
  }
}
