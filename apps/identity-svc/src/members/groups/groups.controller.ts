import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { directory } from '@remise/contracts/identity/directory';
import { groups, type Group } from '@remise/contracts/identity/groups';
import { Context, Handles, Store, type Reader } from '@remise/service';
import { checkedIds, keepingInactive } from '../references';
import { listNames, nameOf } from '../../clubs/names/user-names';
import { UserEntity } from '../users/user.entity';
import { GroupEntity } from './group.entity';

async function withMembers(reader: Reader, found: GroupEntity[]): Promise<Group[]> {
  const id = found.flatMap((group) => group.memberIds);
  const people = await reader.find(UserEntity, { id, active: true }, 'lastName', 'firstName');
  return found.map((group) => {
    const ids = new Set(group.memberIds);
    const members = people.filter((person) => ids.has(person.id));
    return {
      ...group,
      memberIds: members.map((member) => member.id),
      memberNames: members.map(nameOf),
    };
  });
}

const described = async (reader: Reader, group: GroupEntity): Promise<Group> =>
  (await withMembers(reader, [group]))[0] as Group;

@Controller()
export class GroupsController {
  constructor(private readonly store: Store) {}

  @Handles(groups.list)
  async list(ctx: Context, query: ListQuery): Promise<Page<Group>> {
    const reader = this.store.read(ctx);
    const page = await reader.list(GroupEntity, query, { search: ['name', 'description'] });
    return { ...page, items: await withMembers(reader, page.items) };
  }

  @Handles(groups.people)
  people(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return listNames(this.store.read(ctx), { ...query, inactive: false });
  }

  @Handles(groups.get)
  async get(ctx: Context, { id }: ById): Promise<Group> {
    const reader = this.store.read(ctx);
    return described(reader, await reader.get(GroupEntity, id));
  }

  @Handles(groups.create)
  create(ctx: Context, input: InputOf<typeof groups.create>): Promise<Group> {
    return this.store.write(ctx, async (tx) => {
      const memberIds = await checkedIds(tx, UserEntity, 'memberIds', input.memberIds ?? []);
      return described(tx, await tx.insert(GroupEntity, { ...input, memberIds }));
    });
  }

  @Handles(groups.update)
  update(ctx: Context, input: InputOf<typeof groups.update>): Promise<Group> {
    return this.store.write(ctx, async (tx) => {
      const { memberIds: held } = await tx.load(GroupEntity, input);
      const memberIds = await keepingInactive(
        tx,
        UserEntity,
        'memberIds',
        input.memberIds ?? held,
        held,
      );
      return described(tx, await tx.update(GroupEntity, input, { ...input, memberIds }));
    });
  }

  @Handles(groups.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Group> {
    return this.store.write(ctx, async (tx) => described(tx, await tx.deactivate(GroupEntity, id)));
  }

  @Handles(groups.restore)
  restore(ctx: Context, { id }: ById): Promise<Group> {
    return this.store.write(ctx, async (tx) => described(tx, await tx.restore(GroupEntity, id)));
  }

  @Handles(directory.groups)
  async lookUp(ctx: Context, input: InputOf<typeof directory.groups>): Promise<Group[]> {
    const reader = this.store.read(ctx);
    return withMembers(reader, await reader.lookUp(GroupEntity, input, 'name'));
  }
}
