import { Injectable } from '@nestjs/common';
import { type Hindrance } from '@remise/contracts/maintenance/fleet';
import type { Finding, Readiness } from '@remise/contracts/operations/readiness';
import { isPlanned } from '@remise/contracts/operations/run-names';
import { Directory, Bus, unlessDown, type Context, type Reader } from '@remise/service';
import { inSlices } from '@remise/tables';
import { Crews, type CrewDuty } from '../../crew/duties/crews.service';
import { groupedBy } from '../../master-data/directory/lists';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { vehiclesOf, type Plan } from '../../planning/itinerary/plan';
import { Plans } from '../../planning/itinerary/plans.service';

import type { RunEntity } from '../../planning/runs/run.entity';
import { isAhead } from '../../planning/runs/runs.rules';
import { daysInUse } from '../../planning/schedule/schedule.rules';
import { lastTold } from '../telling/told-records';
import { untoldOf, type Untold } from '../telling/untold.rules';
import { judge } from './readiness.rules';
import { availabilityOf } from '../../planning/schedule/availability';
import { trackFaultsOf } from '../../planning/tracks/tracks';
import { ReservationEntity } from '../../planning/reservations/reservation.entity';
import type { TrainParts } from '../../planning/itinerary/run-contents';

export interface Assessment {
  readonly plan: Plan;
  readonly duties: CrewDuty[];
  readonly readiness: Readiness;
  readonly untold: Untold;
}

/** The verdict is the same for everyone; a finding is shown only with the tab that it is about. */
export function visibleTo(ctx: Context, { verdict, findings }: Readiness): Readiness {
  return {
    verdict,
    findings: findings.filter(({ topic }) => topic === 'service' || ctx.can(`runs.${topic}:view`)),
  };
}

/** What stands against a run, for storing: a person goes by their function, so that no name is kept. */
export function obstaclesOf({ readiness, duties }: Assessment): string[] {
  const staffed = duties
    .filter(({ userName }) => userName)
    .sort((a, b) => b.userName.length - a.userName.length);
  return readiness.findings
    .filter(({ blocking }) => blocking)
    .map(({ text }) =>
      staffed.reduce((rest, duty) => rest.replaceAll(duty.userName, () => duty.functionName), text),
    );
}

/**
 * A verdict is never stored. It is worked out whenever it is read, and so follows a new defect or
 * a shortened certificate at once, with no event that could be late or lost.
 */
@Injectable()
export class ReadinessService {
  constructor(
    private readonly bus: Bus,
    private readonly plans: Plans,
    private readonly crews: Crews,
    private readonly directory: Directory,
  ) {}

  async assess(reader: Reader, runs: readonly RunEntity[]): Promise<Assessment[]> {
    if (runs.length === 0) return [];
    const now = new Date();
    const runIds = runs.filter((run) => isPlanned(run) || isAhead(run, now)).map(({ id }) => id);
    const [plans, rules, toldOf, crews] = await Promise.all([
      this.plans.of(reader, runs),
      rulesOf(reader),
      lastTold(reader, runIds),
      this.crews.of(reader, runs),
    ]);
    const [trackFaults, hindrancesOf, functionName] = await Promise.all([
      trackFaultsOf(reader, plans),
      unlessDown(this.hindrances(reader.ctx, plans)),
      unlessDown(
        this.directory.names(
          reader.ctx,
          'functions',
          rules.minimumCrews.map(({ functionId }) => functionId),
        ),
      ),
    ]);
    const assessments: Assessment[] = [];
    await inSlices(plans, (plan) => {
      const { id } = plan.run;
      const duties = crews.dutiesOf(id);
      const told = toldOf(id);
      const evidence = {
        plan,
        rules,
        bookings: told.reservations.filter(({ active }) => active),
        hindrances: plan.run.kind === 'event' ? [] : hindrancesOf?.(id),
        duties: crews.checked && functionName ? duties : undefined,
        trackFaults: trackFaults(id),
        functionName,
        hidesNumbers: !reader.ctx.can('runs.route:view'),
      };
      // Without the functions' names, duties cannot be compared with what was told.
      const facts = {
        ...plan,
        ...told,
        duties,
        ...(!crews.checked && { duties: [], notices: [] }),
      };
      const untold = untoldOf(facts, reader.ctx.club.language, now);
      assessments.push({ plan, duties, untold, readiness: judge(evidence, reader.ctx.language) });
    });
    return assessments;
  }

  /** For each run, saved or not, what the reader may see of its findings on route, train and seats. */
  async trainFindings(reader: Reader, parts: readonly TrainParts[]): Promise<Finding[][]> {
    const { ctx } = reader;
    const plans = await this.plans.from(ctx, parts);
    const runId = parts.map(({ run }) => run.id);
    const [rules, trackFaults, booked, hindrancesOf] = await Promise.all([
      rulesOf(reader),
      trackFaultsOf(reader, plans),
      reader.find(ReservationEntity, { runId, active: true }),
      unlessDown(this.hindrances(ctx, plans)),
    ]);
    const bookingsOf = groupedBy(booked, (booking) => booking.runId);
    return plans.map((plan) => {
      const { id } = plan.run;
      const evidence = {
        plan,
        rules,
        bookings: bookingsOf(id),
        hindrances: hindrancesOf?.(id),
        duties: [],
        trackFaults: trackFaults(id),
      };
      return visibleTo(ctx, judge(evidence, ctx.language)).findings.filter(
        ({ topic }) => topic !== 'crew',
      );
    });
  }

  async of(reader: Reader, run: RunEntity): Promise<Assessment> {
    const [assessment] = await this.assess(reader, [run]);
    return assessment as Assessment;
  }

  private async hindrances(ctx: Context, plans: Plan[]): Promise<(runId: string) => Hindrance[]> {
    const asked = plans
      .filter(({ run }) => isPlanned(run))
      .flatMap((plan) => {
        const days = daysInUse(plan.run, ctx.club.timeZone);
        return vehiclesOf(plan)
          .filter(({ guest }) => !guest)
          .map(({ vehicleId }) => ({ runId: plan.run.id, question: { vehicleId, ...days } }));
      });
    const questions = asked.map(({ question }) => question);
    const answers = await availabilityOf(this.bus, ctx, questions);
    const found = groupedBy(
      answers.map((hindrances, index) => ({ hindrances, runId: asked[index]?.runId })),
      ({ runId }) => runId,
    );
    return (runId) => found(runId).flatMap(({ hindrances }) => hindrances);
  }
}
