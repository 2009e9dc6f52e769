import { Injectable } from '@nestjs/common';
import type { Operation } from '@remise/contracts';
import { auth } from '@remise/contracts/identity/auth';
import { system, systemCalls, systemProblems, type Modes } from '@remise/contracts/identity/system';
import { Bus, type Context } from '@remise/messaging';
import { LRUCache } from 'lru-cache';
import { RecentAnswers } from '../recent-answers';

const MAX_CLUBS = 5000;

/** Refuses writes during maintenance and in a read-only club. Signing in and ending the mode still work. */
@Injectable()
export class WriteModes {
  private readonly fresh = new RecentAnswers<Modes | undefined>();
  /** Holds while identity-svc is down. */
  private readonly lastKnown = new LRUCache<string, Modes>({ max: MAX_CLUBS });

  constructor(private readonly bus: Bus) {}

  async check(ctx: Context, { method, group, session }: Operation): Promise<void> {
    if (method === 'GET' || session || group === auth.login.group || group === system.modes.group)
      return;
    const modes = await this.modesOf(ctx);
    if (modes?.installation.readOnly && !ctx.isSuperadmin)
      throw systemProblems.maintenance({ banner: modes.installation.banner });
    if (modes?.club.readOnly) throw systemProblems.readOnly({ banner: modes.club.banner });
  }

  forget(): void {
    this.fresh.clear();
  }

  private modesOf(ctx: Context): Promise<Modes | undefined> {
    const key = ctx.actor.club?.id ?? '';
    return this.fresh.get(key, () =>
      this.bus.call(ctx, systemCalls.modes, {}).then(
        (modes) => this.lastKnown.set(key, modes).get(key),
        () => this.lastKnown.get(key),
      ),
    );
  }
}
