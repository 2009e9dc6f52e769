import { Controller } from '@nestjs/common';
import { defaultRoles } from '@remise/authz';
import type { ById, InputOf, ListQuery, Page } from '@remise/contracts';
import { directory, type Person } from '@remise/contracts/identity/directory';
import { users, type User } from '@remise/contracts/identity/users';
import { Context, Handles, Store, type Feature } from '@remise/service';
import { FunctionEntity } from '../functions/function.entity';
import { checkedIds } from '../references';
import { editable, grantedRoles, keepAnAdmin, manageable } from './user-guards';
import { UserEntity, nameOf } from './user.entity';

@Controller()
export class UsersController {
  constructor(private readonly store: Store) {}

  @Handles(users.list)
  list(ctx: Context, query: ListQuery): Promise<Page<User>> {
    const details = ctx.can('users.details:view') ? (['email'] as const) : [];
    return this.store.read(ctx).list(UserEntity, query, {
      search: ['firstName', 'lastName', ...details],
      sorts: { name: ['lastName', 'firstName'] },
    });
  }

  @Handles(users.get)
  get(ctx: Context, { id }: ById): Promise<User> {
    return this.store.read(ctx).get(UserEntity, id);
  }

  @Handles(users.create)
  create(ctx: Context, input: InputOf<typeof users.create>): Promise<User> {
    const roles = grantedRoles(ctx, input.roles ?? defaultRoles(ctx.actor.roles));
    return this.store.write(ctx, (tx) => tx.insert(UserEntity, { ...input, roles }));
  }

  @Handles(users.updateDetails)
  updateDetails(ctx: Context, input: InputOf<typeof users.updateDetails>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      await manageable(tx, input.id);
      return tx.update(UserEntity, input, input);
    });
  }

  @Handles(users.setRoles)
  setRoles(ctx: Context, input: InputOf<typeof users.setRoles>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const before = await manageable(tx, input.id);
      const user = await tx.update(UserEntity, input, { roles: grantedRoles(ctx, input.roles) });
      await keepAnAdmin(tx, before);
      return user;
    });
  }

  @Handles(users.setFunctions)
  setFunctions(ctx: Context, input: InputOf<typeof users.setFunctions>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const { functionIds: held } = await tx.load(UserEntity, input);
      await editable(tx, input.id);
      const functionIds = await checkedIds(
        tx,
        FunctionEntity,
        'functionIds',
        input.functionIds,
        held,
      );
      return tx.update(UserEntity, input, { functionIds });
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
      await manageable(tx, id);
      return tx.restore(UserEntity, id);
    });
  }

  @Handles(directory.people)
  async people(ctx: Context, input: InputOf<typeof directory.people>): Promise<Person[]> {
    const found = await this.store.read(ctx).lookUp(UserEntity, input, 'lastName', 'firstName');
    return found.map((user) => ({ ...user, name: nameOf(user) }));
  }
}

export const usersFeature: Feature = { entities: [UserEntity], controllers: [UsersController] };
