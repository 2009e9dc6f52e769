import { Injectable } from '@nestjs/common';
import { recordProblems, type InputOf, type Page } from '@remise/contracts';
import { ROSTER_DAYS, type roster, type Proposal } from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { askAhead, Directory, Store, type Context } from '@remise/service';
import { Workers } from '@remise/workers';
import { vacanciesIn } from '../../crew/duties/crew.rules';
import { DUTIES, dutiesWhere } from '../../crew/duties/duty-queries';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { Staffing } from '../../crew/duties/staffing.service';
import { distinct } from '../../master-data/directory/lists';
import { changeableRun } from '../../planning/runs/run-parts';
import { changeDuty } from '../../planning/schedule/change-duty';
import { ensurePeriod, spanOfDays } from '../../planning/schedule/schedule.rules';
import { Schedule } from '../../planning/schedule/schedule.service';
import { proposeRosterJob } from './propose-roster.job';

/** Proposes people for vacancies, and assigns them. */
@Injectable()
export class RosterPlanner {
  constructor(
    private readonly store: Store,
    private readonly staffing: Staffing,
    private readonly schedule: Schedule,
    private readonly directory: Directory,
    private readonly workers: Workers,
  ) {}

  async propose(ctx: Context, period: Period): Promise<Page<Proposal>> {
    ensurePeriod(period, ROSTER_DAYS);
    const reader = this.store.read(ctx);
    const span = spanOfDays(period, ctx.club.timeZone);
    const open = await dutiesWhere(reader, DUTIES.vacant, DUTIES.touching(span));
    const vacancies = await this.staffing.named(reader, vacanciesIn(open));
    if (vacancies.length === 0) return { items: [], total: 0 };
    const facts = await this.staffing.poolFacts(reader, vacancies);
    const chosen = await this.workers.run(ctx, proposeRosterJob, { vacancies, facts });
    const items = vacancies.map((duty) => {
      const { id: userId = null, name: userName = '', remarks = [] } = chosen.get(duty.id) ?? {};
      return { ...duty, userId, userName, remarks };
    });
    return { items, total: items.length };
  }

  async assign(
    ctx: Context,
    { assignments }: InputOf<typeof roster.assign>,
  ): Promise<{ assigned: number }> {
    await askAhead(ctx, () =>
      this.directory.find(
        ctx,
        'people',
        assignments.map(({ userId }) => userId),
      ),
    );
    return this.store.write(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const ids = assignments.map(({ id }) => id);
      const duties = await tx.find(DutyEntity, { id: ids });
      const unknown = ids.findIndex((id) => !duties.some((duty) => duty.id === id));
      if (unknown >= 0) throw recordProblems.unknownReference().at(`assignments.${unknown}.id`);
      await this.directory.ensureActive(
        ctx,
        'people',
        assignments.map(({ userId }, index) => [`assignments.${index}.userId`, userId]),
      );
      const runIds = distinct(duties.map(({ runId }) => runId));
      for (const id of runIds) await changeableRun(tx, { id });
      for (const { userId, ...target } of assignments) await changeDuty(tx, target, { userId });
      await this.schedule.checkPeople(tx, runIds, ids);
      return { assigned: assignments.length };
    });
  }
}
