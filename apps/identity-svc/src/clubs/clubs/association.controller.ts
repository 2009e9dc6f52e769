import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import {
  association,
  associationProblems,
  type Superadmin,
} from '@remise/contracts/identity/association';
import type { Club } from '@remise/contracts/identity/clubs';
import { Context, Handles, Store } from '@remise/service';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import { spellingsOf } from './address-spellings';
import { ClubEntity } from './club.entity';

@Controller()
export class AssociationController {
  constructor(private readonly store: Store) {}

  @Handles(association.clubs)
  clubs(ctx: Context, query: ListQuery): Promise<Page<Club>> {
    return this.store.read(ctx).list(ClubEntity, query, { search: ['name', 'slug'] });
  }

  @Handles(association.suspend)
  suspend(ctx: Context, { id }: ById): Promise<Club> {
    return this.store.write(ctx, (tx) => tx.deactivate(ClubEntity, id));
  }

  @Handles(association.resume)
  resume(ctx: Context, { id }: ById): Promise<Club> {
    return this.store.write(ctx, (tx) => tx.restore(ClubEntity, id));
  }

  @Handles(association.superadmins)
  superadmins(ctx: Context, query: ListQuery): Promise<Page<Superadmin>> {
    return this.store
      .read(ctx)
      .list(AccountEntity, query, { search: ['name', 'email'], where: { superadmin: true } });
  }

  @Handles(association.appoint)
  appoint(ctx: Context, { email }: InputOf<typeof association.appoint>): Promise<Superadmin> {
    return this.store.write(ctx, async (tx) => {
      const account = await tx.findOne(AccountEntity, { email: spellingsOf(email), active: true });
      if (!account) throw associationProblems.noAccount().at('email');
      return tx.update(AccountEntity, account, { superadmin: true });
    });
  }

  @Handles(association.dismiss)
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
