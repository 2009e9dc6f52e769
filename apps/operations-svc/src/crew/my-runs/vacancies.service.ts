import { Injectable } from '@nestjs/common';
import { recordProblems, type ById, type Done, type Page } from '@remise/contracts';
import { crewProblems } from '@remise/contracts/operations/crew';
import type { Vacancy } from '@remise/contracts/operations/my-runs';
import { RUN_KIND_NAMES } from '@remise/contracts/operations/run-names';
import { askAhead, Directory, Store, sql, type Context, type Reader } from '@remise/service';
import { rulesOf } from '../../master-data/operating-rules/rules-of-club';
import type { Fault } from '../../planning/itinerary/fault';
import { changeableRun } from '../../planning/runs/run-parts';
import { changeDuty } from '../../planning/schedule/change-duty';
import { Schedule } from '../../planning/schedule/schedule.service';
import { qualificationFaults } from '../duties/crew.rules';
import { statementOf } from '../duties/duty-news.rules';
import { DUTIES, dutiesWhere, type DutyRow } from '../duties/duty-queries';
import { DutyEntity } from '../duties/duty.entity';
import { RosterNoticeEntity } from '../duties/roster-notice.entity';
import { Staffing, type NamedDuty } from '../duties/staffing.service';
import { myUserId, myUserIds } from './me';
import { DutyOfferEntity } from './my-runs.entities';

const COMING = sql`d.ends_at > now() AND d.starts_at < now() + interval '1 year'`;
const MAX_VACANCIES = 500;

/** Without the right to view runs, one learns no more of them than the public roster would say. */
const isShown = (ctx: Context, { kind, status }: DutyRow): boolean =>
  ctx.can('runs:view') || (kind !== 'charter' && status === 'confirmed');

/** The vacant duties as one member sees them, and their offers for them. */
@Injectable()
export class Vacancies {
  constructor(
    private readonly store: Store,
    private readonly staffing: Staffing,
    private readonly schedule: Schedule,
    private readonly directory: Directory,
  ) {}

  async list(ctx: Context): Promise<Page<Vacancy>> {
    const reader = this.store.read(ctx);
    const vacant = await dutiesWhere(reader, DUTIES.vacant, COMING);
    const offers = await reader.find(DutyOfferEntity, { userId: myUserIds(ctx) });
    const items = (await this.forMe(reader, vacant.slice(0, MAX_VACANCIES))).map((duty) => ({
      ...duty,
      ...(!isShown(ctx, duty) && { title: RUN_KIND_NAMES[duty.kind][ctx.language], note: '' }),
      qualified: duty.faults.length === 0,
      offered: offers.some(({ dutyId }) => dutyId === duty.id),
    }));
    return { items, total: vacant.length };
  }

  async offer(ctx: Context, { id }: ById): Promise<{ assigned: boolean }> {
    const find = async (reader: Reader): ReturnType<Vacancies['forMe']> =>
      this.forMe(
        reader,
        await dutiesWhere(reader, DUTIES.vacant, sql`d.id = ${id} AND d.ends_at > now()`),
      );
    await askAhead(ctx, () => find(this.store.read(ctx)));
    return this.store.write(ctx, async (tx) => {
      const userId = myUserId(ctx);
      await this.schedule.lock(tx);
      await changeableRun(tx, { id: (await tx.get(DutyEntity, id)).runId });
      const [duty] = await find(tx);
      if (!duty) throw crewProblems.taken();
      if (duty.faults.length > 0)
        throw crewProblems.notQualified({ cause: duty.faults.map(({ text }) => text).join(' ') });

      // A trainee's place asks for no qualification, so only the planner can say who belongs there.
      const assigned = (await rulesOf(tx)).selfSignUp && !duty.trainee;
      if (assigned) {
        await changeDuty(tx, duty, { userId });
        // Whoever takes a duty knows of it, and must hear if it changes.
        const known = statementOf({ ...duty, userId }, ctx.club.language);
        await tx.insertMany(
          RosterNoticeEntity,
          known.map((notice) => ({ ...notice, inRoster: false })),
        );
        await this.schedule.checkPeople(tx, [duty.runId], [id]);
      } else if (!(await tx.findOne(DutyOfferEntity, { dutyId: id, userId }))) {
        await tx.insert(DutyOfferEntity, { dutyId: id, userId });
      }
      return { assigned };
    });
  }

  withdraw(ctx: Context, { id }: ById): Promise<Done> {
    return this.store.write(ctx, async (tx) => {
      const offers = await tx.find(DutyOfferEntity, { dutyId: id, userId: myUserId(ctx) });
      if (offers.length === 0) throw recordProblems.notFound();
      await tx.remove(DutyOfferEntity, offers);
      return {};
    });
  }

  private async forMe(
    reader: Reader,
    rows: DutyRow[],
  ): Promise<(NamedDuty & { faults: Fault[] })[]> {
    const { ctx } = reader;
    const userIds = myUserIds(ctx);
    const questions = rows.map(({ functionId, startDay }) => ({
      functionId,
      day: startDay,
      userIds,
    }));
    const [duties, gapsOf] = await Promise.all([
      this.staffing.named(reader, rows),
      this.directory.fitness(ctx, questions),
    ]);
    const seesCertificates = ctx.can('account.certificates:view');
    const known = { gapsOf, seesCertificates, language: ctx.language };
    const me = { id: ctx.actor.userId ?? '', name: ctx.actor.name };
    return duties.map((duty) => ({
      ...duty,
      faults: qualificationFaults(duty, me, known),
    }));
  }
}
