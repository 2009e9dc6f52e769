import { Injectable } from '@nestjs/common';
import type { Operation } from '@remise/contracts';
import { imports } from '@remise/contracts/data/imports';
import { news } from '@remise/contracts/archive/news';
import { account } from '@remise/contracts/identity/account';
import { auth } from '@remise/contracts/identity/auth';
import { invitations } from '@remise/contracts/identity/invitations';
import { roles } from '@remise/contracts/identity/roles';
import { system, systemCalls, systemProblems, type Modes } from '@remise/contracts/identity/system';
import { terms } from '@remise/contracts/identity/terms';
import { Bus, type Context } from '@remise/messaging';
import { LRUCache } from 'lru-cache';
import { RecentAnswers } from '../recent-answers';

const MAX_CLUBS = 5000;

/** What only reads, and what someone needs to get in, to read, and to lock others out. */
const ALWAYS_OPEN: readonly Operation[] = [
  account.requestReset,
  account.reset,
  account.confirmEmail,
  account.endSession,
  account.offerTotp,
  account.enableTotp,
  invitations.inspect,
  terms.accept,
  roles.viewAs,
  roles.endViewAs,
  roles.preview,
  imports.preview,
  news.preview,
];

/** Refuses writes during maintenance and in a read-only club. Signing in and ending the mode still work. */
@Injectable()
export class WriteModes {
  private readonly fresh = new RecentAnswers<Modes | undefined>();
  /** Holds while identity-svc is down. */
  private readonly lastKnown = new LRUCache<string, Modes>({ max: MAX_CLUBS });

  constructor(private readonly bus: Bus) {}

  async check(ctx: Context, operation: Operation): Promise<void> {
    const { method, group, session } = operation;
    if (ALWAYS_OPEN.includes(operation)) return;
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
