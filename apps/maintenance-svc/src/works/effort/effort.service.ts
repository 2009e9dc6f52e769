import { Injectable } from '@nestjs/common';
import { formatDay, formatNumber, recordProblems } from '@remise/contracts';
import type { ById, InputOf, OutputOf } from '@remise/contracts';
import { effortProblems } from '@remise/contracts/maintenance/effort-problems';
import { effort, type Effort } from '@remise/contracts/maintenance/work-records';
import {
  Context,
  Directory,
  Store,
  all,
  sql,
  viewed,
  type Transaction,
  type View,
} from '@remise/service';
import {
  asCorrected,
  asVoided,
  loadEntry,
  type Wording,
} from '../../fleet/corrections/corrections';
import { pastDay } from '../../fleet/days/days.rules';
import { loadWork, noteIfClosed, visiblePhases } from '../works/work-access';
import { WorkEntity } from '../works/work.entity';
import { HOURS_COUNT } from './counted-hours';
import { EffortEntity } from './effort.entity';

const MINUTES_PER_DAY = 1440;

const EFFORT_VIEW: View<Pick<Effort, 'workTitle' | 'workPhase' | 'vehicleName'>> = {
  table: 'effort',
  join: sql`JOIN work ON work.id = t.work_id LEFT JOIN vehicle ON vehicle.id = work.vehicle_id`,
  select: {
    workTitle: sql`work.title`,
    workPhase: sql`work.phase`,
    vehicleName: sql`vehicle.name`,
  },
};

const wordingOf = ({ day, minutes, remark }: EffortEntity): Wording => ({
  day: formatDay(day),
  hours: `${formatNumber(minutes / 60, 0, 2)} h`,
  remark,
});

function described(entry?: EffortEntity): string {
  if (!entry?.active || entry.voided) return '';
  const { day, hours } = wordingOf(entry);
  return `${entry.personName}, ${day}, ${hours}`;
}

/** E books and corrects one's own hours; other people's need C. */
function checkWhose(ctx: Context, userId: string): void {
  if (userId !== ctx.actor.userId) ctx.require('works.effort:create');
}

async function saved(
  tx: Transaction,
  entry: EffortEntity,
  before?: EffortEntity,
  reason?: string,
): Promise<Effort> {
  const { userId, personName: name, day } = entry;
  pastDay(day, tx.ctx.today);
  await tx.lock(`effort/${userId}`);
  const [sameDay] = await tx.query<{ minutes: number | null }>(sql`
    SELECT sum(t.minutes) AS minutes FROM effort t JOIN work ON work.id = t.work_id
    WHERE t.club_id = ${tx.ctx.club.id} AND t.user_id = ${userId} AND t.day = ${day} AND ${HOURS_COUNT}`);
  if ((sameDay?.minutes ?? 0) > MINUTES_PER_DAY)
    throw effortProblems.moreThanADay({ name, day: formatDay(day) }).at('minutes');
  const work = await loadWork(tx, { id: entry.workId });
  await noteIfClosed(
    tx,
    work,
    {
      field: 'effort',
      before: described(before),
      after: described(entry),
    },
    reason,
  );
  return viewed(tx, EFFORT_VIEW, entry);
}

/** The hours that people book on works. */
@Injectable()
export class EffortService {
  constructor(
    private readonly store: Store,
    private readonly directory: Directory,
  ) {}

  async list(
    ctx: Context,
    query: InputOf<typeof effort.list>,
  ): Promise<OutputOf<typeof effort.list>> {
    const { workId, userId, mine, from, to } = query;
    const page = await this.store.read(ctx).list(EffortEntity, query, {
      join: EFFORT_VIEW.join,
      select: {
        ...EFFORT_VIEW.select,
        sum: sql<number>`sum(t.minutes) FILTER (WHERE NOT t.voided AND work.active AND NOT work.voided) OVER ()`,
      },
      search: ['personName', 'remark', sql`work.title`, sql`vehicle.name`],
      where: all(
        // People keep sight of their own hours once a work has moved beyond their rights.
        sql`work.phase = ANY(${visiblePhases(ctx)}) OR t.user_id = ${ctx.actor.userId}`,
        workId ? sql`t.work_id = ${workId}` : sql`work.active AND NOT work.voided`,
        !query.withVoided && sql`NOT t.voided`,
        userId && sql`t.user_id = ${userId}`,
        mine && sql`t.user_id = ${ctx.actor.userId}`,
        from && sql`t.day >= ${from}`,
        to && sql`t.day <= ${to}`,
      ),
    });
    return { ...page, minutes: page.items[0]?.sum ?? 0 };
  }

  async book(ctx: Context, input: InputOf<typeof effort.book>): Promise<Effort> {
    const userId = input.userId ?? ctx.actor.userId;
    if (userId) checkWhose(ctx, userId);
    const [person] = await this.directory.find(ctx, 'people', [userId]);
    return this.store.write(ctx, async (tx) => {
      await tx.reference(WorkEntity, input.workId, 'workId');
      if (!person?.active) throw recordProblems.unknownReference().at('userId');
      const values = { day: ctx.today, ...input, userId: person.id, personName: person.name };
      return saved(tx, await tx.insert(EffortEntity, values));
    });
  }

  update(ctx: Context, input: InputOf<typeof effort.update>): Promise<Effort> {
    return this.store.write(ctx, async (tx) => {
      const before = await loadEntry(tx, EffortEntity, input);
      checkWhose(ctx, before.userId);
      const wordings = [wordingOf(before), wordingOf({ ...before, ...input })] as const;
      const values = { ...input, ...asCorrected(ctx, before, wordings, input.reason) };
      return saved(tx, await tx.update(EffortEntity, input, values), before, input.reason);
    });
  }

  void(ctx: Context, input: InputOf<typeof effort.void>): Promise<Effort> {
    return this.store.write(ctx, async (tx) => {
      const before = await loadEntry(tx, EffortEntity, input);
      checkWhose(ctx, before.userId);
      const voided = await tx.update(EffortEntity, input, asVoided(ctx, before, input.reason));
      return saved(tx, voided, before, input.reason);
    });
  }

  deactivate(ctx: Context, { id }: ById): Promise<Effort> {
    return this.setActive(ctx, id, 'deactivate');
  }

  restore(ctx: Context, { id }: ById): Promise<Effort> {
    return this.setActive(ctx, id, 'restore');
  }

  private setActive(ctx: Context, id: string, step: 'deactivate' | 'restore'): Promise<Effort> {
    return this.store.write(ctx, async (tx) => {
      const before = await tx.get(EffortEntity, id);
      return saved(tx, await tx[step](EffortEntity, id), before);
    });
  }
}
