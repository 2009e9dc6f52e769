import { Controller } from '@nestjs/common';
import { mayGrant } from '@remise/authz';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { ownRoles, roles, type OwnRole, type RoleChoice } from '@remise/contracts/identity/roles';
import { Context, Handles, Store } from '@remise/service';
import { Matrices } from './matrices';
import { OwnRolesService } from './own-roles.service';
import { OwnRoleEntity } from './role.entity';

@Controller()
export class RolesController {
  constructor(
    private readonly store: Store,
    private readonly matrices: Matrices,
    private readonly ownRoles: OwnRolesService,
  ) {}

  @Handles(roles.choices)
  async choices(ctx: Context): Promise<RoleChoice[]> {
    const whole = await this.matrices.of(this.store.read(ctx));
    return whole.club.roles.map((role) => ({
      role,
      name: whole.nameOf(role, ctx.language),
      grantable: mayGrant(ctx.actor, role),
    }));
  }

  @Handles(ownRoles.list)
  list(ctx: Context, query: ListQuery): Promise<Page<OwnRole>> {
    return this.store.read(ctx).list(OwnRoleEntity, query, { search: ['name'] });
  }

  @Handles(ownRoles.create)
  create(ctx: Context, input: InputOf<typeof ownRoles.create>): Promise<OwnRole> {
    return this.ownRoles.create(ctx, input);
  }

  @Handles(ownRoles.update)
  update(ctx: Context, input: InputOf<typeof ownRoles.update>): Promise<OwnRole> {
    return this.store.write(ctx, (tx) => tx.update(OwnRoleEntity, input, input));
  }

  @Handles(ownRoles.deactivate)
  deactivate(ctx: Context, target: ById): Promise<OwnRole> {
    return this.ownRoles.deactivate(ctx, target);
  }

  @Handles(ownRoles.restore)
  restore(ctx: Context, { id }: ById): Promise<OwnRole> {
    return this.store.write(ctx, (tx) => tx.restore(OwnRoleEntity, id));
  }
}
