import { Controller } from '@nestjs/common';
import type { ById, InputOf, ListQuery, Option, Page } from '@remise/contracts';
import { directory } from '@remise/contracts/identity/directory';
import { groups, type Group } from '@remise/contracts/identity/groups';
import { Context, Handles, Store, allViewed, sql, viewed, type View } from '@remise/service';
import { checkedIds, keepingInactive } from '../references';
import { listNames } from '../../clubs/names/user-names';
import { UserEntity } from '../users/user.entity';
import { GroupEntity } from './group.entity';

const ACTIVE_MEMBERS = sql`FROM club_user u WHERE u.club_id = t.club_id AND u.id = ANY(t.member_ids) AND u.active
  ORDER BY u.last_name, u.first_name, u.created_at, u.id`;

const GROUP_VIEW: View<Pick<Group, 'memberIds' | 'memberNames'>> = {
  table: 'club_group',
  select: {
    memberIds: sql`ARRAY(SELECT u.id ${ACTIVE_MEMBERS})`,
    memberNames: sql`ARRAY(SELECT u.first_name || ' ' || u.last_name ${ACTIVE_MEMBERS})`,
  },
};

@Controller()
export class GroupsController {
  constructor(private readonly store: Store) {}

  @Handles(groups.list)
  async list(ctx: Context, query: ListQuery): Promise<Page<Group>> {
    const reader = this.store.read(ctx);
    const page = await reader.list(GroupEntity, query, { search: ['name', 'description'] });
    return { ...page, items: await allViewed(reader, GROUP_VIEW, page.items) };
  }

  @Handles(groups.people)
  people(ctx: Context, query: ListQuery): Promise<Page<Option>> {
    return listNames(this.store.read(ctx), { ...query, inactive: false });
  }

  @Handles(groups.get)
  async get(ctx: Context, { id }: ById): Promise<Group> {
    const reader = this.store.read(ctx);
    return viewed(reader, GROUP_VIEW, await reader.get(GroupEntity, id));
  }

  @Handles(groups.create)
  create(ctx: Context, input: InputOf<typeof groups.create>): Promise<Group> {
    return this.store.write(ctx, async (tx) => {
      const memberIds = await checkedIds(tx, UserEntity, 'memberIds', input.memberIds ?? []);
      return viewed(tx, GROUP_VIEW, await tx.insert(GroupEntity, { ...input, memberIds }));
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
      return viewed(tx, GROUP_VIEW, await tx.update(GroupEntity, input, { ...input, memberIds }));
    });
  }

  @Handles(groups.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<Group> {
    return this.store.write(ctx, async (tx) =>
      viewed(tx, GROUP_VIEW, await tx.deactivate(GroupEntity, id)),
    );
  }

  @Handles(groups.restore)
  restore(ctx: Context, { id }: ById): Promise<Group> {
    return this.store.write(ctx, async (tx) =>
      viewed(tx, GROUP_VIEW, await tx.restore(GroupEntity, id)),
    );
  }

  @Handles(directory.groups)
  async lookUp(ctx: Context, input: InputOf<typeof directory.groups>): Promise<Group[]> {
    const reader = this.store.read(ctx);
    return allViewed(reader, GROUP_VIEW, await reader.lookUp(GroupEntity, input, 'name'));
  }
}
