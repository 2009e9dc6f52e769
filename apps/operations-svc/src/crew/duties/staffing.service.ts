import { Injectable } from '@nestjs/common';
import { isOutsider } from '@remise/authz';
import { pageFrom, recordProblems, type ListQuery, type Page } from '@remise/contracts';
import type { Candidate } from '@remise/contracts/operations/crew';
import { Directory, sql, type Reader } from '@remise/service';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import { AvailabilityEntity, DutyOfferEntity } from '../my-runs/my-runs.entities';
import { distinct } from '../../master-data/directory/lists';
import { shifted } from '../../planning/schedule/schedule.rules';
import { rankCandidates } from './candidates.rules';
import type { Staff } from './crew.rules';
import { DUTIES, dutiesWhere, plannedMinutes, type DutyRow } from './duty-queries';
import { poolOf, staffOf, type PoolFacts, type StaffFacts } from './staff-facts';

export type NamedDuty = DutyRow & { functionName: string; qualificationNames?: string[] };

/** Says who is in question for a duty. */
type Considered = (duty: DutyRow) => readonly string[];

/** Far enough around a duty to hold the shifts before and after it. */
const NEIGHBOURHOOD_MINUTES = 48 * 60;

/** Gathers what the rules in this folder need to know of people. */
@Injectable()
export class Staffing {
  constructor(private readonly directory: Directory) {}

  async named(reader: Reader, duties: readonly DutyRow[]): Promise<NamedDuty[]> {
    const ids = duties.map(({ functionId }) => functionId);
    const functions = await this.directory.byId(reader.ctx, 'functions', ids);
    return duties.map((duty) => {
      const { name = '', qualificationNames } = functions.get(duty.functionId) ?? {};
      return { ...duty, functionName: name, qualificationNames };
    });
  }

  async staff(reader: Reader, duties: readonly DutyRow[], considered: Considered): Promise<Staff> {
    return staffOf(await this.staffFacts(reader, duties, considered));
  }

  private async staffFacts(
    reader: Reader,
    duties: readonly DutyRow[],
    considered: Considered,
  ): Promise<StaffFacts> {
    const questions = duties.map((duty) => ({
      functionId: duty.functionId,
      day: duty.startDay,
      userIds: considered(duty),
    }));
    const userIds = distinct([...new Set(questions.map((question) => question.userIds))].flat());
    const times = duties.flatMap(({ startsAt, endsAt }) => [startsAt, endsAt]).sort();
    const [first = new Date().toISOString(), last = first] = [times[0], times.at(-1)];
    const around = {
      startsAt: shifted(first, -NEIGHBOURHOOD_MINUTES),
      endsAt: shifted(last, NEIGHBOURHOOD_MINUTES),
    };
    const day = distinct(questions.map((question) => question.day));
    const isTheirs = sql`d.user_id = ANY(${userIds})`;
    const [fitness, engagements, stated, limits] = await Promise.all([
      this.directory.fitnessOverTime(reader.ctx, questions),
      dutiesWhere(reader, DUTIES.takingPlace, DUTIES.touching(around), isTheirs),
      reader.find(AvailabilityEntity, { userId: userIds, day }),
      rulesOf(reader),
    ]);
    const seesCertificates =
      reader.ctx.can('users.certificates:view') && !isOutsider(reader.ctx.actor);
    return {
      language: reader.ctx.language,
      limits,
      seesCertificates,
      fitness,
      engagements,
      stated,
    };
  }

  /** The active members who match `q`, as candidates for these duties. */
  async poolFacts(reader: Reader, duties: readonly DutyRow[], q?: string): Promise<PoolFacts> {
    const members = await this.directory.active(reader.ctx, 'people', q);
    const userIds = members.map(({ id }) => id);
    const [staff, offers, planned] = await Promise.all([
      this.staffFacts(reader, duties, () => userIds),
      reader.find(DutyOfferEntity, { dutyId: duties.map(({ id }) => id) }),
      plannedMinutes(reader, distinct(duties.map(({ startDay }) => startDay.slice(0, 4)))),
    ]);
    return { ...staff, members, offers, planned };
  }

  /** Those who have the function; for a trainee's place or a search, anyone. */
  async candidates(reader: Reader, dutyId: string, query: ListQuery): Promise<Page<Candidate>> {
    const [duty] = await this.named(reader, await dutiesWhere(reader, sql`d.id = ${dutyId}`));
    if (!duty) throw recordProblems.notFound();
    const pool = poolOf(await this.poolFacts(reader, [duty], query.q));
    const members = pool.members.filter(
      ({ id }) => duty.trainee || query.q || pool.gapsOf(duty.functionId, duty.startDay, id),
    );
    return pageFrom(rankCandidates(duty, members, pool), query);
  }
}
