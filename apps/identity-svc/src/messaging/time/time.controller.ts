import { Controller } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type { ById, Done, Download, InputOf, Page } from '@remise/contracts';
import { bookedHours, myTime, timeProblems } from '@remise/contracts/identity/time';
import type { BookedHours, MyTime, VolunteerHours } from '@remise/contracts/identity/time';
import { PdfRenderer } from '@remise/documents';
import { Bus, Context, Handles, Store, all, sql } from '@remise/service';
import type { Sql, Transaction } from '@remise/service';
import { ownUserId } from '../../clubs/roles/membership';
import { PreferenceEntity } from '../inbox/message.entities';
import { ownUserIds } from '../inbox/own';
import { prefer } from '../inbox/preferences';
import { statement } from './statement';
import { together } from './time.rules';
import { VolunteerHoursEntity } from './volunteer-hours.entity';

const DAY_MINUTES = 1440;

const mine = (ctx: Context, year?: number): Sql =>
  all(
    sql`t.user_id = ANY(${ownUserIds(ctx)})`,
    year !== undefined && sql`extract(year FROM t.day) = ${year}`,
  );

@Controller()
export class TimeController {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(myTime.get)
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

  @Handles(myTime.statement)
  async statement(ctx: Context, input: InputOf<typeof myTime.statement>): Promise<Download> {
    return this.pdf.download(ctx, statement(ctx, await this.get(ctx, input)));
  }

  @Handles(myTime.setMinimum)
  async setMinimum(ctx: Context, input: InputOf<typeof myTime.setMinimum>): Promise<Done> {
    await this.store.write(ctx, (tx) => prefer(tx, () => input));
    return {};
  }

  @Handles(myTime.list)
  list(ctx: Context, query: InputOf<typeof myTime.list>): Promise<Page<VolunteerHours>> {
    return this.store
      .read(ctx)
      .list(VolunteerHoursEntity, query, { search: ['activity'], where: mine(ctx, query.year) });
  }

  @Handles(myTime.create)
  create(ctx: Context, input: InputOf<typeof myTime.create>): Promise<VolunteerHours> {
    return this.write(ctx, undefined, (tx) =>
      tx.insert(VolunteerHoursEntity, { ...input, userId: ownUserId(ctx) }),
    );
  }

  @Handles(myTime.update)
  update(ctx: Context, input: InputOf<typeof myTime.update>): Promise<VolunteerHours> {
    return this.write(ctx, input.id, (tx) => tx.update(VolunteerHoursEntity, input, input));
  }

  @Handles(myTime.deactivate)
  deactivate(ctx: Context, { id }: ById): Promise<VolunteerHours> {
    return this.write(ctx, id, (tx) => tx.deactivate(VolunteerHoursEntity, id));
  }

  @Handles(myTime.restore)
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
