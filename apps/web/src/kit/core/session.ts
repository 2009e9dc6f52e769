import { Injectable, computed, inject, signal } from '@angular/core';
import { PAGES, Rights, SUPERADMIN, splitPermission } from '@remise/authz';
import {
  dayOf,
  isMatrixPermission,
  type Access,
  type ClubInfo,
  type Operation,
} from '@remise/contracts';
import { auth, type Me, type Membership } from '@remise/contracts/identity/auth';
import { Api } from './api';
import type { PageSpec } from './area';
import { remember } from './preferences';

/** Who is signed in, and what they may do in this club. It is loaded before any page of the club. */
@Injectable({ providedIn: 'root' })
export class Session {
  private readonly api = inject(Api);
  private readonly state = signal<{ me: Me; membership: Membership } | undefined>(undefined, {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  private readonly rights = computed(() => Rights.decode(this.state()?.membership.rights ?? ''));

  get isLoaded(): boolean {
    return this.state() !== undefined;
  }

  get me(): Me {
    return this.loaded.me;
  }

  get membership(): Membership {
    return this.loaded.membership;
  }

  get club(): ClubInfo {
    return this.membership.club;
  }

  /** The current day in the club's time zone. */
  get today(): string {
    return dayOf(new Date(), this.club.timeZone);
  }

  async refresh(): Promise<void> {
    const [me, membership] = await Promise.all([
      this.api.call(auth.me, {}),
      this.api.call(auth.membership, {}),
    ]);
    this.state.set({ me, membership });
    remember('club', membership.club.slug);
  }

  /** With a record, a `delete` right also tells Do from Da. */
  can(wanted: Access | Operation, record?: { createdBy: string | null }): boolean {
    const access = typeof wanted === 'string' ? wanted : wanted.permission;
    if (isMatrixPermission(access)) {
      // A SuperAdmin who only visits the club has no records of their own in it.
      if (PAGES[splitPermission(access)[0]].scope === 'own' && !this.membership.userId)
        return false;
      return this.rights().has(access, !record || record.createdBy === this.me.accountId);
    }
    return access !== 'superadmin' || this.membership.roles.includes(SUPERADMIN);
  }

  mayOpen({ access }: PageSpec): boolean {
    return [access].flat().some((right) => this.can(right));
  }

  private get loaded(): { me: Me; membership: Membership } {
    const state = this.state();
    if (!state) throw new Error('There is no session outside a club’s pages.');
    return state;
  }
}
