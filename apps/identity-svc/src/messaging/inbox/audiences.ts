import { Injectable } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type { Audience } from '@remise/contracts/identity/messages';
import { outlook } from '@remise/contracts/operations/outlook';
import { Bus, sql, type Context, type Reader } from '@remise/service';
import { GroupEntity } from '../../members/groups/group.entity';
import { checkedIds } from '../../members/references';
import { UserEntity } from '../../members/users/user.entity';

interface Named {
  readonly userIds?: readonly string[];
  readonly groupIds?: readonly string[];
  readonly roles?: readonly number[];
}

/** The active people who are named in any of these ways, each once. */
export async function peopleIn(
  reader: Reader,
  { userIds = [], groupIds = [], roles = [] }: Named,
): Promise<UserEntity[]> {
  const groups = await reader.find(GroupEntity, { id: groupIds, active: true });
  const ids = [...userIds, ...groups.flatMap(({ memberIds }) => memberIds)];
  return reader.find(
    UserEntity,
    sql`t.active AND (t.id = ANY(${ids}) OR t.roles && ${roles}::integer[])`,
    'lastName',
    'firstName',
  );
}

@Injectable()
export class Audiences {
  constructor(private readonly bus: Bus) {}

  /** Refuses an id that names nothing in the club, unless the record `held` it before. */
  async check(
    reader: Reader,
    { userIds = [], groupIds = [], runId }: Audience,
    held: Audience = {},
  ): Promise<void> {
    await checkedIds(reader, UserEntity, 'userIds', userIds, held.userIds);
    await checkedIds(reader, GroupEntity, 'groupIds', groupIds, held.groupIds);
    if (runId && runId !== held.runId) await this.crew(reader.ctx, runId);
  }

  async people(reader: Reader, { userIds = [], groupIds, runId }: Audience): Promise<UserEntity[]> {
    const crew = runId ? await this.crew(reader.ctx, runId) : [];
    return peopleIn(reader, { userIds: [...userIds, ...crew], groupIds });
  }

  private async crew(ctx: Context, runId: string): Promise<string[]> {
    ctx.require('runs.crew:view');
    const { userIds } = await this.bus.call(ctx, outlook.crew, { runId });
    if (!userIds) throw recordProblems.unknownReference().at('runId');
    return userIds;
  }
}
