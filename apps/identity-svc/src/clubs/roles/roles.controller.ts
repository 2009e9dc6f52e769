import { Controller } from '@nestjs/common';
import { RESOURCES, mayGrant } from '@remise/authz';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import {
  ownRoles,
  roleProblems,
  roles,
  type OwnRole,
  type RoleChoice,
} from '@remise/contracts/identity/roles';
import { userProblems } from '@remise/contracts/identity/users';
import { Context, Handles, Store } from '@remise/service';
import { holdersOf } from './holders';
import { Matrices, loadMatrix } from './matrices';
import { OwnRoleEntity } from './role.entity';

/** Leaves the association room for more roles of its own. */
const FIRST_OWN_ROLE = 101;

@Controller()
export class RolesController {
  constructor(
    private readonly store: Store,
    private readonly matrices: Matrices,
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
  create(ctx: Context, { name, copyOf }: InputOf<typeof ownRoles.create>): Promise<OwnRole> {
    return this.store.write(ctx, async (tx) => {
      await tx.lock('matrix');
      const { roles: known, matrix } = (await loadMatrix(tx)).club;
      if (!known.includes(copyOf)) throw userProblems.unknownRole({ role: copyOf }).at('copyOf');
      const role = FIRST_OWN_ROLE + (await tx.find(OwnRoleEntity, {})).length;
      const cells = RESOURCES.map((resource) => ({
        resource,
        role,
        mark: matrix.mark(resource, copyOf),
      }));
      return tx.insert(OwnRoleEntity, { role, name, copyOf, cells });
    });
  }

  @Handles(ownRoles.update)
  update(ctx: Context, input: InputOf<typeof ownRoles.update>): Promise<OwnRole> {
    return this.store.write(ctx, (tx) => tx.update(OwnRoleEntity, input, input));
  }

  @Handles(ownRoles.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<OwnRole> {
    return this.store.write(ctx, async (tx) => {
      const own = await tx.deactivate(OwnRoleEntity, id);
      const holder = (await holdersOf(tx)).find((someone) => someone.roles.includes(own.role));
      if (holder) throw roleProblems.stillHeld({ name: holder.name });
      return own;
    });
  }

  @Handles(ownRoles.restore)
  restore(ctx: Context, { id }: ById): Promise<OwnRole> {
    return this.store.write(ctx, (tx) => tx.restore(OwnRoleEntity, id));
  }
}
