import { Controller } from '@nestjs/common';
import type { InputOf } from '@remise/contracts';
import { bookedHours, type BookedHours } from '@remise/contracts/identity/time';
import { Context, Handles, Store, sql } from '@remise/service';
import { HOURS_COUNT } from './counted-hours';

@Controller()
export class BookedHoursController {
  constructor(private readonly store: Store) {}

  @Handles(bookedHours.work)
  async hours(
    ctx: Context,
    { userId, year }: InputOf<typeof bookedHours.work>,
  ): Promise<BookedHours> {
    const reader = this.store.read(ctx);
    const theirs = sql`t.club_id = ${ctx.club.id} AND t.user_id = ${userId} AND ${HOURS_COUNT}`;
    return {
      years: await reader.query(sql`
        SELECT extract(year FROM t.day)::integer AS year, sum(t.minutes) AS minutes, 0 AS "drivingMinutes"
        FROM effort t JOIN work ON work.id = t.work_id WHERE ${theirs} GROUP BY 1`),
      entries: await reader.query(sql`
        SELECT t.day, t.minutes, work.title AS activity, false AS driving
        FROM effort t JOIN work ON work.id = t.work_id WHERE ${theirs} AND extract(year FROM t.day) = ${year}`),
    };
  }
}
