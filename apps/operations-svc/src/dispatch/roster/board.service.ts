import { Injectable } from '@nestjs/common';
import { compareNames } from '@remise/contracts';
import { ROSTER_DAYS, type Board } from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { sql, type Reader } from '@remise/service';
import { vacanciesIn } from '../../crew/duties/crew.rules';
import { DUTIES } from '../../crew/duties/duty-queries';
import { ReadinessService } from '../readiness/readiness.service';
import { RunEntity } from '../../planning/runs/run.entity';
import { ensurePeriod, spanOfDays } from '../../planning/schedule/schedule.rules';

@Injectable()
export class Boards {
  constructor(private readonly readiness: ReadinessService) {}

  /** The runs that touch a period, or have a duty that does, with crews, vacancies and verdicts. */
  async of(reader: Reader, period: Period): Promise<Board> {
    ensurePeriod(period, ROSTER_DAYS);
    const { id: clubId, timeZone } = reader.ctx.club;
    const hasDuty = sql`t.id IN (SELECT d.run_id FROM duty d
      WHERE d.club_id = ${clubId} AND d.active AND ${DUTIES.touching(spanOfDays(period, timeZone))})`;
    const found = await reader.find(
      RunEntity,
      sql`t.active AND t.status <> 'cancelled'
        AND (t.day <= ${period.to} AND t.last_day >= ${period.from} OR ${hasDuty})`,
      'day',
      'startsAt',
    );
    const runs = (await this.readiness.assess(reader, found)).map(
      ({ plan, duties, readiness, untold }) => ({
        ...plan.run,
        verdict: readiness.verdict,
        vacancies: vacanciesIn(duties).length,
        duties: duties.map((duty) =>
          Object.assign(duty, {
            untold: untold.crew.some(({ added }) => added.some(({ dutyId }) => dutyId === duty.id)),
          }),
        ),
      }),
    );
    const functions = new Map(
      runs.flatMap(({ duties }) =>
        duties.map((duty) => [duty.functionId, duty.functionName] as const),
      ),
    );
    return {
      functions: [...functions]
        .map(([id, name]) => ({ id, name }))
        .sort((a, b) => compareNames(a.name, b.name)),
      runs,
    };
  }
}
