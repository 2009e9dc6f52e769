import { Controller } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { directory, type Person } from '@remise/contracts/identity/directory';
import { users, type ListedUser, type User } from '@remise/contracts/identity/users';
import { Context, Handles, Store, all, sql } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { FunctionEntity } from '../functions/function.entity';
import { SIGN_IN_STATE } from './sign-in-state';
import { UserEntity } from './user.entity';
import { UsersService } from './users.service';

@Controller()
export class UsersController {
  constructor(
    private readonly store: Store,
    private readonly users: UsersService,
  ) {}

  @Handles(users.list)
  list(ctx: Context, query: InputOf<typeof users.list>): Promise<Page<ListedUser>> {
    return this.store.read(ctx).list(UserEntity, query, {
      search: ['firstName', 'lastName', 'email', 'town', 'memberNumber'],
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
    return this.users.create(ctx, input);
  }

  @Handles(users.updateDetails)
  updateDetails(ctx: Context, input: InputOf<typeof users.updateDetails>): Promise<User> {
    return this.users.updateDetails(ctx, input);
  }

  @Handles(users.setRoles)
  setRoles(ctx: Context, input: InputOf<typeof users.setRoles>): Promise<User> {
    return this.users.setRoles(ctx, input);
  }

  @Handles(users.setFunctions)
  setFunctions(ctx: Context, input: InputOf<typeof users.setFunctions>): Promise<User> {
    return this.users.setFunctions(ctx, input);
  }

  @Handles(users.unlink)
  unlink(ctx: Context, input: InputOf<typeof users.unlink>): Promise<User> {
    return this.users.unlink(ctx, input);
  }

  @Handles(users.deactivate)
  deactivate(ctx: Context, target: ById): Promise<User> {
    return this.users.deactivate(ctx, target);
  }

  @Handles(users.restore)
  restore(ctx: Context, target: ById): Promise<User> {
    return this.users.restore(ctx, target);
  }

  @Handles(directory.people)
  async people(ctx: Context, input: InputOf<typeof directory.people>): Promise<Person[]> {
    const found = await this.store.read(ctx).lookUp(UserEntity, input, 'lastName', 'firstName');
    return found.map((user) => ({ ...user, name: nameOf(user) }));
  }
}
