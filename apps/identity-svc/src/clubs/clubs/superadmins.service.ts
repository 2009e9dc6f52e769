import { Injectable } from '@nestjs/common';
import type { ById, InputOf } from '@remise/contracts';
import { association, associationProblems } from '@remise/contracts/identity/association';
import type { Superadmin } from '@remise/contracts/identity/association';
import { Context, Store } from '@remise/service';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import { spellingsOf } from './address-spellings';

/** Appoints and dismisses SuperAdmins, of whom one always stays. */
@Injectable()
export class SuperadminsService {
  constructor(private readonly store: Store) {}

  appoint(ctx: Context, { email }: InputOf<typeof association.appoint>): Promise<Superadmin> {
    return this.store.write(ctx, async (tx) => {
      const account = await tx.findOne(AccountEntity, { email: spellingsOf(email), active: true });
      if (!account) throw associationProblems.noAccount().at('email');
      return tx.update(AccountEntity, account, { superadmin: true });
    });
  }

  dismiss(ctx: Context, { id }: ById): Promise<Superadmin> {
    return this.store.write(ctx, async (tx) => {
      await tx.lock('superadmins');
      const account = await tx.update(AccountEntity, { id }, { superadmin: false });
      if (!(await tx.findOne(AccountEntity, { superadmin: true })))
        throw associationProblems.lastSuperadmin();
      return account;
    });
  }
}
