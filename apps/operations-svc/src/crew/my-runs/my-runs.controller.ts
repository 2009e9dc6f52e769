import { Controller } from '@nestjs/common';
import { addToDay, type Done, type InputOf, type Page } from '@remise/contracts';
import type { DutyHours } from '@remise/contracts/operations/crew';
import { myRuns, type MyDuty, type MyRosterSettings } from '@remise/contracts/operations/my-runs';
import { daysOf, type Period } from '@remise/contracts/operations/run-times';
import { Context, Handles, Store, sql, type Reader } from '@remise/service';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { CalendarFeedEntity } from '../calendar-feed/calendar-feed.entity';
import { DUTIES, dutiesWhere, dutyHours } from '../duties/duty-queries';
import { Staffing } from '../duties/staffing.service';
import { ensurePeriod, spanOfDays } from '../../planning/schedule/schedule.rules';
import { myUserId, myUserIds } from './me';
import { AvailabilityEntity } from './my-runs.entities';

const MAX_DAYS = 366;

const whole = <Item>(items: Item[]): Page<Item> => ({ items, total: items.length });

function myAvailability(reader: Reader, period: Period): Promise<AvailabilityEntity[]> {
  ensurePeriod(period, MAX_DAYS);
  const where = { userId: myUserIds(reader.ctx), day: daysOf(period) };
  return reader.find(AvailabilityEntity, where, 'day');
}

@Controller()
export class MyRunsController {
  constructor(
    private readonly store: Store,
    private readonly staffing: Staffing,
  ) {}

  @Handles(myRuns.duties)
  async duties(ctx: Context, query: InputOf<typeof myRuns.duties>): Promise<Page<MyDuty>> {
    const { from = ctx.today, to = addToDay(from, { days: MAX_DAYS - 1 }) } = query;
    ensurePeriod({ from, to }, MAX_DAYS);
    const reader = this.store.read(ctx);
    const duties = await dutiesWhere(
      reader,
      DUTIES.takingPlace,
      DUTIES.touching(spanOfDays({ from, to }, ctx.club.timeZone)),
      sql`d.user_id = ${ctx.actor.userId}`,
    );
    return whole(await this.staffing.named(reader, duties));
  }

  @Handles(myRuns.hours)
  async hours(ctx: Context): Promise<Page<DutyHours>> {
    return whole(await dutyHours(this.store.read(ctx), myUserIds(ctx)));
  }

  @Handles(myRuns.availability)
  async availability(ctx: Context, period: Period): Promise<Page<AvailabilityEntity>> {
    return whole(await myAvailability(this.store.read(ctx), period));
  }

  @Handles(myRuns.setAvailability)
  setAvailability(ctx: Context, input: InputOf<typeof myRuns.setAvailability>): Promise<Done> {
    const { availability } = input;
    return this.store.write(ctx, async (tx) => {
      const userId = myUserId(ctx);
      await tx.lock(`member/${userId}`);
      await tx.remove(AvailabilityEntity, await myAvailability(tx, input));
      const days = availability === 'open' ? [] : daysOf(input);
      await tx.insertMany(
        AvailabilityEntity,
        days.map((day) => ({ userId, day, availability })),
      );
      return {};
    });
  }

  @Handles(myRuns.settings)
  async settings(ctx: Context): Promise<MyRosterSettings> {
    const reader = this.store.read(ctx);
    const feed = await reader.findOne(CalendarFeedEntity, { userId: myUserIds(ctx) });
    return { hasFeed: feed !== undefined, selfSignUp: (await rulesOf(reader)).selfSignUp };
  }
}
