import { Injectable } from '@nestjs/common';
import { Problem, type Actor } from '@remise/contracts';
import { authCalls } from '@remise/contracts/identity/auth';
import { Bus, Context } from '@remise/messaging';
import { LRUCache } from 'lru-cache';
import { RecentAnswers } from '../recent-answers';

/** While identity-svc is down, people who were at work can go on for this long. */
const OUTAGE_GRACE_MS = 300_000;
const MAX_ENTRIES = 10_000;

/** Asks identity-svc who holds a token, at most twice a second for each. */
@Injectable()
export class ActorCache {
  private readonly fresh = new RecentAnswers<Actor>();
  private readonly lastKnown = new LRUCache<string, Actor>({
    max: MAX_ENTRIES,
    ttl: OUTAGE_GRACE_MS,
  });

  constructor(private readonly bus: Bus) {}

  get(token: string | undefined, club: string | undefined): Promise<Actor> {
    const key = JSON.stringify([token, club]);
    return this.fresh.get(key, () => this.ask(key, token, club));
  }

  clear(): void {
    this.fresh.clear();
    this.lastKnown.clear();
  }

  private async ask(
    key: string,
    token: string | undefined,
    club: string | undefined,
  ): Promise<Actor> {
    try {
      const actor = await this.bus.call(Context.system(), authCalls.resolve, { token, club });
      this.lastKnown.set(key, actor);
      return actor;
    } catch (error) {
      const known = this.lastKnown.get(key);
      if (known && error instanceof Problem && error.status === 503) return known;
      this.lastKnown.delete(key);
      throw error;
    }
  }
}
