import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { association, type Superadmin } from '@remise/contracts/identity/association';
import type { Club } from '@remise/contracts/identity/clubs';
import { Context, Handles, Store } from '@remise/service';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import { ClubEntity } from './club.entity';
import { SuperadminsService } from './superadmins.service';

@Controller()
export class AssociationController {
  constructor(
    private readonly store: Store,
    private readonly superadmin: SuperadminsService,
  ) {}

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
  appoint(ctx: Context, input: InputOf<typeof association.appoint>): Promise<Superadmin> {
    return this.superadmin.appoint(ctx, input);
  }

  @Handles(association.dismiss)
  dismiss(ctx: Context, target: ById): Promise<Superadmin> {
    return this.superadmin.dismiss(ctx, target);
  }
}
