import { Injectable } from '@nestjs/common';
import { requestProblems } from '@remise/contracts';
import type { Duty } from '@remise/contracts/operations/crew';
import { isPlanned } from '@remise/contracts/operations/run-names';
import { formatSpan } from '@remise/contracts/operations/run-times';
import { Directory, sql, unlessDown, type Reader } from '@remise/service';
import { DutyOfferEntity } from '../my-runs/my-runs.entities';
import type { Fault } from '../../planning/itinerary/fault';
import { groupedBy } from '../../master-data/directory/lists';
import type { RunEntity } from '../../planning/runs/run.entity';
import { crewFault } from './crew-faults';
import { faultsOf } from './crew.rules';
import { dutiesWhere, type DutyRow } from './duty-queries';
import { Staffing, type NamedDuty } from './staffing.service';

export type CrewDuty = Duty & NamedDuty;

export interface CrewLists {
  dutiesOf(runId: string): CrewDuty[];
  /** False if identity-svc is down, so that names and faults are missing. */
  readonly checked: boolean;
}

/** The crews of runs, with names and with what is wrong with each duty as things stand today. */
@Injectable()
export class Crews {
  constructor(
    private readonly directory: Directory,
    private readonly staffing: Staffing,
  ) {}

  async of(reader: Reader, runs: readonly RunEntity[], active = true): Promise<CrewLists> {
    const runIds = runs.map(({ id }) => id);
    const rows = await dutiesWhere(reader, sql`d.run_id = ANY(${runIds}) AND d.active = ${active}`);
    const judged = new Set(runs.filter((run) => active && isPlanned(run)).map(({ id }) => id));
    const checked = rows.length === 0 ? [] : await unlessDown(this.check(reader, rows, judged));
    const blank = { functionName: '', userName: '', offers: 0, faults: [] };
    const duties = checked ?? rows.map((row) => ({ ...row, ...blank }));
    return { dutiesOf: groupedBy(duties, ({ runId }) => runId), checked: checked !== undefined };
  }

  async ofRun(reader: Reader, run: RunEntity, active = true): Promise<CrewDuty[]> {
    const { dutiesOf, checked } = await this.of(reader, [run], active);
    if (!checked) throw requestProblems.serviceDown({ service: 'identity' });
    return dutiesOf(run.id);
  }

  private async check(reader: Reader, rows: DutyRow[], judged: Set<string>): Promise<CrewDuty[]> {
    const { ctx } = reader;
    const open = rows.filter(({ runId }) => judged.has(runId));
    const userIds = rows.map(({ userId }) => userId);
    const offers = await reader.find(DutyOfferEntity, { dutyId: open.map(({ id }) => id) });
    const offersFor = groupedBy(offers, ({ dutyId }) => dutyId);
    const [duties, people, staff] = await Promise.all([
      this.staffing.named(reader, rows),
      this.directory.byId(ctx, 'people', userIds),
      this.staffing.staff(reader, open, ({ userId }) => (userId ? [userId] : [])),
    ]);

    const faults = (duty: NamedDuty): Fault[] => {
      const person = people.get(duty.userId ?? '');
      if (person?.active) return faultsOf(duty, person, staff);
      if (person) return [crewFault(ctx.language, 'inactive', { name: person.name })];
      const values = {
        function: duty.functionName,
        time: formatSpan(duty.startTime, duty.endTime),
      };
      return duty.trainee ? [] : [crewFault(ctx.language, 'vacant', values)];
    };
    // They are our own copies, and a board has thousands.
    return duties.map((duty) =>
      Object.assign(duty, {
        userName: people.get(duty.userId ?? '')?.name ?? '',
        offers: offersFor(duty.id).length,
        faults: judged.has(duty.runId) ? faults(duty) : [],
      }),
    );
  }
}
