import { Controller } from '@nestjs/common';
import { defaultRoles } from '@remise/authz';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { directory, type Person } from '@remise/contracts/identity/directory';
import { userProblems, users, type ListedUser, type User } from '@remise/contracts/identity/users';
import { Context, Handles, Store, all, sql, type Feature } from '@remise/service';
import { FunctionEntity } from '../functions/function.entity';
import { checkedIds } from '../references';
import { PersonalDataController } from './personal-data.controller';
import { afterNewRoles, editable, grantedRoles, keepAnAdmin, manageable } from './user-guards';
import { UserEntity, nameOf } from './user.entity';

const invitedUntil = sql<string | null>`(
  SELECT expires_at FROM invitation WHERE user_id = t.id AND email = t.email AND expires_at > now())`;

@Controller()
class UsersController {
  constructor(private readonly store: Store) {}

  @Handles(users.list)
  list(ctx: Context, query: InputOf<typeof users.list>): Promise<Page<ListedUser>> {
    const details = ctx.can('users.details:view')
      ? (['email', 'town', 'memberNumber'] as const)
      : [];
    return this.store.read(ctx).list(UserEntity, query, {
      search: ['firstName', 'lastName', ...details],
      where: all(query.role !== undefined && sql`${query.role} = ANY(t.roles)`),
      select: { invitedUntil },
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
    const [user, [invitation]] = await Promise.all([
      reader.get(UserEntity, id),
      reader.query<{ until: string | null }>(
        sql`SELECT ${invitedUntil} AS until FROM club_user t WHERE id = ${id}`,
      ),
    ]);
    return { ...user, invitedUntil: invitation?.until ?? null };
  }

  @Handles(users.create)
  create(ctx: Context, input: InputOf<typeof users.create>): Promise<User> {
    return this.store.write(ctx, async (tx) => {
      const roles = await grantedRoles(tx, input.roles ?? defaultRoles(ctx.actor.roles));
      return tx.insert(UserEntity, { ...input, roles });
    });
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
      const user = await tx.update(UserEntity, input, {
        roles: await grantedRoles(tx, input.roles),
      });
      await afterNewRoles(tx, before, user);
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
      if ((await manageable(tx, id)).anonymised) throw userProblems.anonymised();
      return tx.restore(UserEntity, id);
    });
  }

  @Handles(directory.people)
  async people(ctx: Context, input: InputOf<typeof directory.people>): Promise<Person[]> {
    const found = await this.store.read(ctx).lookUp(UserEntity, input, 'lastName', 'firstName');
    return found.map((user) => ({ ...user, name: nameOf(user) }));
  }
}

export const usersFeature: Feature = {
  entities: [UserEntity],
  controllers: [UsersController, PersonalDataController],
};
