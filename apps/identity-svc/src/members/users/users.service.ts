import { Injectable } from '@nestjs/common';
import { defaultRoles } from '@remise/authz';
import { recordProblems, type ById, type InputOf } from '@remise/contracts';
import { memberProblems } from '@remise/contracts/identity/member-problems';
import { userProblems, users, type User } from '@remise/contracts/identity/users';
import { Context, Store, sql } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { FunctionEntity } from '../functions/function.entity';
import { keepingInactive } from '../references';
import { auditInactive } from './audit-inactive';
import { changeDetails, checkDetails } from './details';
import {
  afterNewRoles,
  editable,
  grantedRoles,
  keepAnAdmin,
  knownRoles,
  manageable,
} from './user-guards';
import { UserEntity } from './user.entity';

/** Changes to users, each within what the actor may grant and manage. */
@Injectable()
export class UsersService {
  constructor(private readonly store: Store) {}

  create(ctx: Context, input: InputOf<typeof users.create>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const roles = await grantedRoles(tx, input.roles ?? defaultRoles(ctx.actor));
      await tx.lock('users');
      await checkDetails(tx, input);
      return tx.insert(UserEntity, { ...input, roles });
    });
  }

  updateDetails(ctx: Context, input: InputOf<typeof users.updateDetails>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      await manageable(tx, input.id);
      return changeDetails(tx, input, input);
    });
  }

  setRoles(ctx: Context, input: InputOf<typeof users.setRoles>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const before = await manageable(tx, input.id);
      const known = await knownRoles(tx);
      const inactive = before.roles.filter((role) => !known.includes(role));
      const chosen = input.roles.filter((role) => !inactive.includes(role));
      const roles = [...(await grantedRoles(tx, chosen)), ...inactive].sort((a, b) => a - b);
      const user = await tx.update(UserEntity, input, { roles });
      await afterNewRoles(tx, before, user);
      return user;
    });
  }

  setFunctions(ctx: Context, input: InputOf<typeof users.setFunctions>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const { functionIds: held } = await tx.load(UserEntity, input);
      await editable(tx, input.id);
      const functionIds = await keepingInactive(
        tx,
        FunctionEntity,
        'functionIds',
        input.functionIds,
        held,
      );
      return tx.update(UserEntity, input, { functionIds });
    });
  }

  /** Also for an inactive user, who could otherwise never return once another has their account. */
  unlink(ctx: Context, { id, version }: InputOf<typeof users.unlink>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const before = await manageable(tx, id);
      if (before.version !== version)
        throw recordProblems.stale({ currentVersion: before.version });
      if (!before.accountId) return before;
      await tx.query(sql`
        UPDATE club_user SET account_id = NULL, version = version + 1, updated_at = now()
        WHERE club_id = ${ctx.club.id} AND id = ${id}`);
      await auditInactive(tx, id, { accountId: before.accountId }, { accountId: null });
      await keepAnAdmin(tx, before);
      return tx.get(UserEntity, id);
    });
  }

  deactivate(ctx: Context, { id }: ById): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const before = await manageable(tx, id);
      const user = await tx.deactivate(UserEntity, id);
      await keepAnAdmin(tx, before);
      return user;
    });
  }

  restore(ctx: Context, { id }: ById): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const { active, anonymised, accountId } = await manageable(tx, id);
      if (anonymised) throw userProblems.anonymised();
      const other = accountId && (await tx.findOne(UserEntity, { accountId, active: true }));
      if (!active && other) throw memberProblems.accountTaken({ name: nameOf(other) });
      return tx.restore(UserEntity, id);
    });
  }
}
