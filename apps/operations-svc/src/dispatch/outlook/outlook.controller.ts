import { Controller } from '@nestjs/common';
import type { InputOf, OutputOf } from '@remise/contracts';
import { bookedHours, type Booked, type BookedHours } from '@remise/contracts/identity/time';
import { outlook, type ComingRun } from '@remise/contracts/operations/outlook';
import { formatSpan } from '@remise/contracts/operations/run-times';
import { Context, Handles, Store, sql } from '@remise/service';
import { vacanciesIn } from '../../crew/duties/crew.rules';
import { dutyHours } from '../../crew/duties/duty-queries';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { ReadinessService } from '../readiness/readiness.service';
import { RunEntity } from '../../planning/runs/run.entity';

@Controller()
export class OutlookController {
  constructor(
    private readonly store: Store,
    private readonly readiness: ReadinessService,
  ) {}

  @Handles(outlook.runs)
  async runs(ctx: Context, { until }: InputOf<typeof outlook.runs>): Promise<ComingRun[]> {
    const reader = this.store.read(ctx);
    const coming = sql`t.active AND t.status = 'confirmed' AND t.ends_at > now() AND t.day <= ${until}`;
    const runs = await reader.find(RunEntity, coming, 'startsAt');
    const overridden = new Set(
      runs.filter((run) => run.overriddenFindings.length > 0).map(({ id }) => id),
    );
    return (await this.readiness.assess(reader, runs)).map(({ plan, duties, readiness }) => ({
      ...plan.run,
      verdict: readiness.verdict,
      confirmedReady: !overridden.has(plan.run.id),
      blockers: readiness.findings.filter(({ blocking }) => blocking),
      vacancies: vacanciesIn(duties).map((duty) => ({
        ...duty,
        time: formatSpan(duty.startTime, duty.endTime),
      })),
    }));
  }

  @Handles(outlook.crew)
  async crew(
    ctx: Context,
    { runId }: InputOf<typeof outlook.crew>,
  ): Promise<OutputOf<typeof outlook.crew>> {
    const reader = this.store.read(ctx);
    if (!(await reader.findOne(RunEntity, { id: runId, active: true }))) return { userIds: null };
    const duties = await reader.find(DutyEntity, { runId, active: true });
    return { userIds: duties.flatMap(({ userId }) => userId ?? []) };
  }

  @Handles(bookedHours.duty)
  async hours(
    ctx: Context,
    { userId, year }: InputOf<typeof bookedHours.duty>,
  ): Promise<BookedHours> {
    const reader = this.store.read(ctx);
    const entries = await reader.query<Booked>(sql`
      SELECT r.day, done.minutes, r.title AS activity, d.driving
      FROM duty d
      JOIN run r ON r.club_id = d.club_id AND r.id = d.run_id AND r.status = 'closed'
      JOIN closing c ON c.club_id = r.club_id AND c.run_id = r.id
      JOIN jsonb_to_recordset(c.crew) AS done ("dutyId" uuid, minutes integer) ON done."dutyId" = d.id
      WHERE d.club_id = ${ctx.club.id} AND d.user_id = ${userId} AND extract(year FROM r.day) = ${year}`);
    return { years: await dutyHours(reader, [userId]), entries };
  }
}
