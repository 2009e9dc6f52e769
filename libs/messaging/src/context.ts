import { randomUUID } from 'node:crypto';
import { Matrix, Rights, SUPERADMIN, type Permission } from '@remise/authz';
import {
  ANONYMOUS,
  accessProblems,
  dayOf,
  isMatrixPermission,
  missingRight,
} from '@remise/contracts';
import type { Access, Actor, Call, ClubInfo, Language } from '@remise/contracts';
import { LRUCache } from 'lru-cache';
import type { Exchange } from './exchange';

/** What travels with a message, signed, beside its input. */
export interface Envelope {
  readonly actor: Actor;
  readonly requestId: string;
  readonly language: Language;
  /** The client's network address. */
  readonly address?: string;
  /** The client's browser, for operations that start a session. */
  readonly userAgent?: string;
  readonly idempotency?: { readonly key: string; readonly fingerprint: string };
  /** When the caller stops waiting. Only the transport sees this. */
  readonly givesUpAt?: number;
}

const decoded = new LRUCache<string, Rights>({
  max: 500,
  memoMethod: (text) => Rights.decode(text),
});

const SYSTEM: Actor = {
  ...ANONYMOUS,
  name: 'Remise',
  roles: [SUPERADMIN],
  rights: Matrix.standard.rightsOf([SUPERADMIN]).encode(),
};

/** Who is acting, in which club, on whose request. The first argument of every handler. */
export class Context {
  readonly actor: Actor;
  readonly rights: Rights;

  constructor(
    readonly envelope: Envelope,
    /** The call being answered. Events and scheduled tasks have none. */
    readonly call?: Call,
    readonly exchange?: Exchange,
  ) {
    this.actor = envelope.actor;
    this.rights = decoded.memo(envelope.actor.rights);
  }

  /** The product acting by itself, with every right. */
  static system(club: ClubInfo | null = null, requestId: string = randomUUID()): Context {
    return new Context({ actor: { ...SYSTEM, club }, requestId, language: club?.language ?? 'en' });
  }

  get club(): ClubInfo {
    if (!this.actor.club) throw new Error('This needs a club, and the context has none.');
    return this.actor.club;
  }

  get accountId(): string {
    if (!this.actor.accountId) throw accessProblems.signInRequired();
    return this.actor.accountId;
  }

  get language(): Language {
    return this.envelope.language;
  }

  get isSuperadmin(): boolean {
    return this.actor.roles.includes(SUPERADMIN);
  }

  /** The current day in the club's time zone. */
  get today(): string {
    return dayOf(new Date(), this.club.timeZone);
  }

  can(permission: Permission): boolean {
    return this.rights.has(permission);
  }

  /** Throws the problem that names what is missing. The gateway and the service both ask this. */
  require(access: Access): void {
    if (access === 'public') return;
    if (isMatrixPermission(access)) {
      if (!this.can(access)) throw missingRight(access);
    } else if (access === 'superadmin') {
      if (!this.isSuperadmin) throw accessProblems.superadminOnly();
    } else if (!this.actor.accountId && !this.isSuperadmin) throw accessProblems.signInRequired();
  }

  /** The same actor, working on another club's records. Only identity-svc has reason to. */
  in({ id, slug, name, timeZone, language }: ClubInfo): Context {
    const club = { id, slug, name, timeZone, language };
    return this.with({ actor: { ...this.actor, club } });
  }

  /** The same call, with a part of its envelope changed. */
  with(changes: Partial<Envelope>): Context {
    return new Context({ ...this.envelope, ...changes }, this.call, this.exchange);
  }
}
