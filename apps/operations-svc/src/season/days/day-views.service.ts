import { Injectable } from '@nestjs/common';
import {
  SEASON_DAYS,
  type DayRun,
  type OperatingDay,
  type SeasonDay,
} from '@remise/contracts/operations/operating-days';
import type { Period } from '@remise/contracts/operations/run-times';
import { Directory, sql, unlessDown, type Context, type Reader } from '@remise/service';
import { ClosingEntity } from '../../dispatch/closing/closing.entity';
import { ReadinessService, type Assessment } from '../../dispatch/readiness/readiness.service';
import { RunViews } from '../../dispatch/run-commands/run-views.service';
import { distinct, groupedBy, idsOf } from '../../master-data/directory/lists';
import { activeLines } from '../../master-data/lines/named-lines';
import type { Plan } from '../../planning/itinerary/plan';
import { contentsOf } from '../../planning/itinerary/run-contents';
import { ReservationEntity } from '../../planning/reservations/reservation.entity';
import { seatedTrains } from '../../planning/reservations/reservations.rules';
import { deviationsOf } from '../../planning/revisions/blueprint';
import { RunEntity } from '../../planning/runs/run.entity';
import { takesPlace } from '../../planning/runs/runs.rules';
import { ensurePeriod } from '../../planning/schedule/schedule.rules';
import { graphsOf } from '../../planning/tracks/tracks';
import { DayPatternEntity } from '../patterns/day-pattern.entity';
import { findingsOf, verdictOf } from './day.rules';
import { BY_DAY } from '../changes/chosen-runs';

type OfPattern = Pick<DayRun, 'patternName' | 'deviations'>;

async function patternsOf(
  reader: Reader,
  runs: readonly RunEntity[],
): Promise<(run: { id: string }) => OfPattern> {
  const members = runs.filter(({ patternId }) => patternId);
  const patterns =
    members.length > 0
      ? await reader.find(DayPatternEntity, {
          id: distinct(members.map(({ patternId }) => patternId)),
        })
      : [];
  const known = new Map(
    (await contentsOf(reader, members)).map((contents) => [
      contents.run.id,
      {
        patternName: patterns.find(({ id }) => id === contents.run.patternId)?.name ?? '',
        deviations: deviationsOf(contents),
      },
    ]),
  );
  return ({ id }) => known.get(id) ?? { patternName: '', deviations: [] };
}

async function neighboursOf(
  reader: Reader,
  day: string,
): Promise<Pick<OperatingDay, 'previous' | 'next'>> {
  const runs = sql`FROM run WHERE club_id = ${reader.ctx.club.id} AND active`;
  const [found] = await reader.query<Pick<OperatingDay, 'previous' | 'next'>>(sql`
    SELECT (SELECT max(day) ${runs} AND day < ${day}) AS previous, (SELECT min(day) ${runs} AND day > ${day}) AS next`);
  return found ?? { previous: null, next: null };
}

/** A date with all its runs, and a year's dates. Each tab's part is there only for those who may view it. */
@Injectable()
export class DayViews {
  constructor(
    private readonly readiness: ReadinessService,
    private readonly views: RunViews,
    private readonly directory: Directory,
  ) {}

  async season(reader: Reader, period: Period): Promise<SeasonDay[]> {
    ensurePeriod(period, SEASON_DAYS);
    const runs = await reader.find(
      RunEntity,
      sql`t.active AND t.day BETWEEN ${period.from} AND ${period.to}`,
      ...BY_DAY,
    );
    const patternOf = await patternsOf(reader, runs);
    const runsOn = groupedBy(runs, ({ day }) => day);
    return distinct(runs.map(({ day }) => day)).map((day) => ({
      day,
      runs: runsOn(day).map((run) => ({ ...run, ...patternOf(run) })),
    }));
  }

  async day(reader: Reader, day: string): Promise<OperatingDay & { plans: Plan[] }> {
    const { ctx } = reader;
    const found = await reader.find(
      RunEntity,
      sql`t.active AND t.day <= ${day} AND t.day >= ${day}::date - 10 AND t.last_day >= ${day}`,
      ...BY_DAY,
    );
    const runId = idsOf(found);
    const [assessments, patternOf, booked, closings, lines, neighbours] = await Promise.all([
      this.readiness.assess(reader, found),
      patternsOf(reader, found),
      reader.find(ReservationEntity, { runId, active: true }),
      reader.find(ClosingEntity, { runId }),
      activeLines(reader),
      neighboursOf(reader, day),
    ]);
    const [views, phones] = await Promise.all([
      this.views.of(reader, found, assessments),
      this.phonesOf(ctx, assessments),
    ]);
    const counts = new Map(
      closings
        .flatMap(({ trains }) => trains)
        .map(({ trainId, passengers }) => [trainId, passengers]),
    );
    const seesRoutes = ctx.can('runs.route:view');
    const runs = views.map((view, index): DayRun => {
      const { plan, duties } = assessments[index] as Assessment;
      const trains = seesRoutes
        ? seatedTrains(
            plan,
            booked.filter((booking) => booking.runId === view.id),
          )
        : [];
      return {
        ...view,
        ...patternOf(view),
        trains: trains.map((train) => ({ ...train, passengers: counts.get(train.id) ?? null })),
        vehicles: plan.formations[0]?.vehicles ?? [],
        duties: duties.map((duty) => ({ ...duty, phone: phones.get(duty.userId) ?? '' })),
      };
    });
    const plans = assessments.map(({ plan }) => plan);
    const { graphs, faults } = graphsOf(lines, seesRoutes ? plans : [], day, ctx.language);
    return {
      day,
      ...neighbours,
      runs,
      graphs,
      plans,
      verdict: verdictOf(runs),
      findings: findingsOf(day, runs, faults, ctx.language),
    };
  }

  /** Numbers are for the same day's crew, and for whoever may edit a crew or the roster. */
  private async phonesOf(
    ctx: Context,
    assessments: readonly Assessment[],
  ): Promise<Map<string | null, string>> {
    const userIds = distinct(
      assessments.flatMap(({ plan, duties }) =>
        takesPlace(plan.run) ? duties.map(({ userId }) => userId) : [],
      ),
    );
    const isMeant =
      ctx.can('runs.crew:edit') ||
      ctx.can('roster:edit') ||
      userIds.includes(ctx.actor.userId ?? '');
    const contacts = isMeant ? await unlessDown(this.directory.contacts(ctx, userIds, true)) : [];
    return new Map(contacts?.map(({ id, phone }) => [id, phone]));
  }
}
