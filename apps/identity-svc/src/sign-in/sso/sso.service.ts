import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type Done, type InputOf } from '@remise/contracts';
import { account, accountProblems } from '@remise/contracts/identity/account';
import { authProblems } from '@remise/contracts/identity/auth';
import type { SignedIn, SsoReturn, SsoStart } from '@remise/contracts/identity/auth';
import { Context, Store } from '@remise/service';
import { AccountEntity } from '../auth/account.entity';
import { Admission } from '../auth/admission';
import { Passwords } from '../auth/passwords';
import { ExternalIdentityEntity } from './external-identity.entity';
import { Provider } from './provider';

/** Signs in through an identity provider, and links its identities to accounts. */
@Injectable()
export class SsoService {
  constructor(
    private readonly store: Store,
    private readonly provider: Provider,
    private readonly passwords: Passwords,
    private readonly admission: Admission,
  ) {}

  start(): Promise<SsoStart> {
    return this.provider.start(null);
  }

  async finish(ctx: Context, input: SsoReturn): Promise<SignedIn> {
    const { issuer, subject } = await this.provider.finish(input, null);
    return this.store.write(ctx, async (tx) => {
      const identity = await tx.findOne(ExternalIdentityEntity, { issuer, subject });
      if (!identity) throw authProblems.ssoUnlinked();
      return this.admission.admit(tx, await tx.get(AccountEntity, identity.accountId));
    });
  }

  async startLink(ctx: Context, input: InputOf<typeof account.startLink>): Promise<SsoStart> {
    const { id } = await this.passwords.confirm(ctx, input.currentPassword);
    return this.provider.start(id);
  }

  async finishLink(ctx: Context, input: SsoReturn): Promise<Done> {
    const { issuer, subject, label } = await this.provider.finish(input, ctx.accountId);
    return this.store.write(ctx, async (tx) => {
      if (await tx.findOne(ExternalIdentityEntity, { issuer, subject }))
        throw accountProblems.identityTaken();
      await tx.insert(ExternalIdentityEntity, { issuer, subject, label, accountId: ctx.accountId });
      return {};
    });
  }

  unlink(ctx: Context, { id }: ById): Promise<Done> {
    return this.store.write(ctx, async (tx) => {
      const found = await tx.find(ExternalIdentityEntity, { id, accountId: ctx.accountId });
      if (found.length === 0) throw recordProblems.notFound();
      await tx.remove(ExternalIdentityEntity, found);
      return {};
    });
  }
}
