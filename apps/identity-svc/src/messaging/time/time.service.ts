import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type InputOf } from '@remise/contracts';
import { bookedHours, myTime, timeProblems } from '@remise/contracts/identity/time';
import type { BookedHours, MyTime, VolunteerHours } from '@remise/contracts/identity/time';
import { Bus, Context, Store, all, sql, type Sql, type Transaction } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { PreferenceEntity } from '../inbox/message.entities';
import { ownUserIds } from '../inbox/own';
import { together } from './time.rules';
import { VolunteerHoursEntity } from './volunteer-hours.entity';

const DAY_MINUTES = 1440;

export const mine = (ctx: Context, year?: number): Sql =>
  all(
    sql`t.user_id = ANY(${ownUserIds(ctx)})`,
    year !== undefined && sql`extract(year FROM t.day) = ${year}`,
  );

/** Adds up a member's hours from all services, and keeps those that they book themselves. */
@Injectable()
export class TimeService {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
  ) {}

  async get(
    ctx: Context,
    { year = Number(ctx.today.slice(0, 4)) }: InputOf<typeof myTime.get>,
  ): Promise<MyTime> {
    const reader = this.store.read(ctx);
    const userId = ownUserId(ctx);
    const [duty, work, entries, years, preference] = await Promise.all([
      this.bus.call(ctx, bookedHours.duty, { userId, year }),
      this.bus.call(ctx, bookedHours.work, { userId, year }),
      reader.find(VolunteerHoursEntity, all(mine(ctx, year), sql`t.active`)),
      reader.query<BookedHours['years'][number]>(sql`
        SELECT extract(year FROM day)::integer AS year, sum(minutes) AS minutes,
          coalesce(sum(minutes) FILTER (WHERE driving), 0) AS "drivingMinutes"
        FROM volunteer_hours t WHERE club_id = ${ctx.club.id} AND active AND ${mine(ctx)} GROUP BY 1`),
      reader.findOne(PreferenceEntity, { userId }),
    ]);
    return {
      ...together({ duty, work, other: { years, entries } }, year),
      minimumMinutes: preference?.minimumMinutes ?? null,
    };
  }

  create(ctx: Context, input: InputOf<typeof myTime.create>): Promise<VolunteerHours> {
    return this.write(ctx, undefined, (tx) =>
      tx.insert(VolunteerHoursEntity, { ...input, userId: ownUserId(ctx) }),
    );
  }

  update(ctx: Context, input: InputOf<typeof myTime.update>): Promise<VolunteerHours> {
    return this.write(ctx, input.id, (tx) => tx.update(VolunteerHoursEntity, input, input));
  }

  deactivate(ctx: Context, { id }: ById): Promise<VolunteerHours> {
    return this.write(ctx, id, (tx) => tx.deactivate(VolunteerHoursEntity, id));
  }

  restore(ctx: Context, { id }: ById): Promise<VolunteerHours> {
    return this.write(ctx, id, (tx) => tx.restore(VolunteerHoursEntity, id));
  }

  /** Changes only one's own record, and only so that its day stays possible. */
  private write(
    ctx: Context,
    id: string | undefined,
    change: (tx: Transaction) => Promise<VolunteerHoursEntity>,
  ): Promise<VolunteerHours> {
    const userId = ownUserId(ctx);
    return this.store.write(ctx, async (tx) => {
      await tx.lock(`hours/${userId}`);
      if (id && !(await tx.findOne(VolunteerHoursEntity, { id, userId })))
        throw recordProblems.notFound();
      const hours = await change(tx);
      if (hours.day > ctx.today) throw timeProblems.inFuture().at('day');
      const ofDay = await tx.find(VolunteerHoursEntity, { userId, day: hours.day, active: true });
      if (ofDay.reduce((sum, { minutes }) => sum + minutes, 0) > DAY_MINUTES)
        throw timeProblems.overfullDay().at('minutes');
      return hours;
    });
  }
}
