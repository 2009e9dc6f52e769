import { Injectable } from '@nestjs/common';
import type { Run } from '@remise/contracts/operations/runs';
import type { Reader } from '@remise/service';
import { Directory, unlessDown } from '@remise/service';
import { vacanciesIn } from '../../crew/duties/crew.rules';
import { type Assessment, ReadinessService, visibleTo } from '../readiness/readiness.service';
import type { RunEntity } from '../../planning/runs/run.entity';
import { pathsOf } from '../../planning/schedule/path.rules';

/** Runs as the API shows them. The number of queries and calls does not depend on how many. */
@Injectable()
export class RunViews {
  constructor(
    private readonly readiness: ReadinessService,
    private readonly directory: Directory,
  ) {}

  async of(
    reader: Reader,
    runs: readonly RunEntity[],
    assessed: Assessment[] | Promise<Assessment[]> = this.readiness.assess(reader, runs),
  ): Promise<Run[]> {
    const addressIds = runs.flatMap((run) => [run.customerId, run.operatorId]);
    const [assessments, nameOf] = await Promise.all([
      assessed,
      unlessDown(this.directory.names(reader.ctx, 'addresses', addressIds)),
    ]);
    return assessments.map(({ plan: { run, stops }, duties, readiness, untold }) => ({
      ...run,
      ...visibleTo(reader.ctx, readiness),
      customerName: nameOf?.(run.customerId) ?? '',
      operatorName: nameOf?.(run.operatorId) ?? '',
      paths: reader.ctx.can('runs.route:view') ? pathsOf(run, stops) : [],
      stopNames: stops.map((stop) => stop.name),
      departure: stops[0]?.departure ?? null,
      arrival: stops.at(-1)?.arrival ?? null,
      untold: untold.crew.length + untold.guests.length,
      vacancies: vacanciesIn(duties).length,
    }));
  }

  async one(reader: Reader, run: RunEntity): Promise<Run> {
    const [view] = await this.of(reader, [run]);
    return view as Run;
  }
}
