import { Controller } from '@nestjs/common';
import { recordProblems, type Download, type InputOf, type Page } from '@remise/contracts';
import type { Candidate } from '@remise/contracts/operations/crew';
import {
  ROSTER_DAYS,
  roster,
  type Board,
  type Proposal,
} from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { PdfRenderer } from '@remise/documents';
import { Context, Directory, Handles, Store } from '@remise/service';
import { proposeRoster } from '../../crew/duties/candidates.rules';
import { vacanciesIn } from '../../crew/duties/crew.rules';
import { DUTIES, dutiesWhere } from '../../crew/duties/duty-queries';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { Staffing } from '../../crew/duties/staffing.service';
import { distinct } from '../../master-data/directory/lists';
import { changeableRun } from '../../planning/runs/run-parts';
import { changeDuty } from '../../planning/schedule/change-duty';
import { ensurePeriod, spanOfDays } from '../../planning/schedule/schedule.rules';
import { Schedule } from '../../planning/schedule/schedule.service';
import { Boards } from './board.service';
import { rosterPaper } from './roster-paper';

@Controller()
export class RosterController {
  constructor(
    private readonly store: Store,
    private readonly boards: Boards,
    private readonly staffing: Staffing,
    private readonly schedule: Schedule,
    private readonly directory: Directory,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(roster.board)
  board(ctx: Context, period: Period): Promise<Board> {
    return this.boards.of(this.store.read(ctx), period);
  }

  @Handles(roster.paper)
  async paper(ctx: Context, period: Period): Promise<Download> {
    const board = await this.board(ctx, period);
    return this.pdf.download(ctx, rosterPaper(board, period, ctx.language));
  }

  @Handles(roster.candidates)
  candidates(ctx: Context, query: InputOf<typeof roster.candidates>): Promise<Page<Candidate>> {
    return this.staffing.candidates(this.store.read(ctx), query.id, query);
  }

  @Handles(roster.propose)
  async propose(ctx: Context, period: Period): Promise<Page<Proposal>> {
    ensurePeriod(period, ROSTER_DAYS);
    const reader = this.store.read(ctx);
    const span = spanOfDays(period, ctx.club.timeZone);
    const open = await dutiesWhere(reader, DUTIES.vacant, DUTIES.touching(span));
    const vacancies = await this.staffing.named(reader, vacanciesIn(open));
    const chosen = proposeRoster(vacancies, await this.staffing.pool(reader, vacancies));
    const items = vacancies.map((duty) => {
      const { id: userId = null, name: userName = '', remarks = [] } = chosen.get(duty.id) ?? {};
      return { ...duty, userId, userName, remarks };
    });
    return { items, total: items.length };
  }

  @Handles(roster.assign)
  assign(
    ctx: Context,
    { assignments }: InputOf<typeof roster.assign>,
  ): Promise<{ assigned: number }> {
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
