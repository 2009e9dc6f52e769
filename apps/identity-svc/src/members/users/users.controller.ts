import { Controller } from '@nestjs/common';
import { defaultRoles } from '@remise/authz';
import { recordProblems } from '@remise/contracts';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { directory, type Person } from '@remise/contracts/identity/directory';
import { memberProblems } from '@remise/contracts/identity/member-problems';
import { userProblems, users, type ListedUser, type User } from '@remise/contracts/identity/users';
import { Context, Handles, Store, all, sql } from '@remise/service';
import { FunctionEntity } from '../functions/function.entity';
import { keepingInactive } from '../references';
import { auditInactive } from './audit-inactive';
import { changeDetails, checkDetails } from './details';
import { SIGN_IN_STATE } from './sign-in-state';
import {
  afterNewRoles,
  editable,
  grantedRoles,
  keepAnAdmin,
  knownRoles,
  manageable,
} from './user-guards';
import { nameOf } from '../../clubs/names/user-names';
import { UserEntity } from './user.entity';

@Controller()
export class UsersController {
  constructor(private readonly store: Store) {}

  @Handles(users.list)
  list(ctx: Context, query: InputOf<typeof users.list>): Promise<Page<ListedUser>> {
    const details = ctx.can('users.details:view')
      ? (['email', 'town', 'memberNumber'] as const)
      : [];
    return this.store.read(ctx).list(UserEntity, query, {
      search: ['firstName', 'lastName', ...details],
      where: all(query.role !== undefined && sql`${query.role} = ANY(t.roles)`),
      select: SIGN_IN_STATE,
      sorts: { name: ['lastName', 'firstName'] },
    });
  }

  @Handles(users.functions)
  functions(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return this.store.read(ctx).list(FunctionEntity, query, { search: ['name'] });
  }

  @Handles(users.get)
  async get(ctx: Context, { id }: ById): Promise<ListedUser> {
    const reader = this.store.read(ctx);
    const { active } = await reader.get(UserEntity, id);
    const query = { sort: 'createdAt', limit: 1, offset: 0, inactive: !active };
    const { items } = await reader.list(UserEntity, query, {
      search: [],
      where: { id },
      select: SIGN_IN_STATE,
    });
    if (!items[0]) throw recordProblems.conflict();
    return items[0];
  }

  @Handles(users.create)
  create(ctx: Context, input: InputOf<typeof users.create>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const roles = await grantedRoles(tx, input.roles ?? defaultRoles(ctx.actor));
      await tx.lock('users');
      await checkDetails(tx, input);
      return tx.insert(UserEntity, { ...input, roles });
    });
  }

  @Handles(users.updateDetails)
  updateDetails(ctx: Context, input: InputOf<typeof users.updateDetails>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      await manageable(tx, input.id);
      return changeDetails(tx, input, input);
    });
  }

  @Handles(users.setRoles)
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

  @Handles(users.setFunctions)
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
  @Handles(users.unlink)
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

  @Handles(users.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const before = await manageable(tx, id);
      const user = await tx.deactivate(UserEntity, id);
      await keepAnAdmin(tx, before);
      return user;
    });
  }

  @Handles(users.restore)
  restore(ctx: Context, { id }: ById): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const { active, anonymised, accountId } = await manageable(tx, id);
      if (anonymised) throw userProblems.anonymised();
      const other = accountId && (await tx.findOne(UserEntity, { accountId, active: true }));
      if (!active && other) throw memberProblems.accountTaken({ name: nameOf(other) });
      return tx.restore(UserEntity, id);
    });
  }

  @Handles(directory.people)
  async people(ctx: Context, input: InputOf<typeof directory.people>): Promise<Person[]> {
    const found = await this.store.read(ctx).lookUp(UserEntity, input, 'lastName', 'firstName');
    return found.map((user) => ({ ...user, name: nameOf(user) }));
  }
}
