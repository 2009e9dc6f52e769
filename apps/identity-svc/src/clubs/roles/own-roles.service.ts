import { Injectable } from '@nestjs/common';
import { RESOURCES } from '@remise/authz';
import type { ById, InputOf } from '@remise/contracts';
import { ownRoles, roleProblems, type OwnRole } from '@remise/contracts/identity/roles';
import { userProblems } from '@remise/contracts/identity/users';
import { Context, Store } from '@remise/service';
import { holdersOf } from './holders';
import { loadMatrix } from './matrices';
import { OwnRoleEntity } from './role.entity';

/** Leaves the association room for more roles of its own. */
const FIRST_OWN_ROLE = 101;

/** A club's own role starts as a copy of another, and ends only when nobody holds it. */
@Injectable()
export class OwnRolesService {
  constructor(private readonly store: Store) {}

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

  deactivate(ctx: Context, { id }: ById): Promise<OwnRole> {
    return this.store.write(ctx, async (tx) => {
      const own = await tx.deactivate(OwnRoleEntity, id);
      const holder = (await holdersOf(tx)).find((someone) => someone.roles.includes(own.role));
      if (holder) throw roleProblems.stillHeld({ name: holder.name });
      return own;
    });
  }
}
