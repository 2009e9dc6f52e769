import { Controller } from '@nestjs/common';
import type { Download, InputOf, Page } from '@remise/contracts';
import type { Candidate } from '@remise/contracts/operations/crew';
import { roster, type Board, type Proposal } from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { PdfRenderer } from '@remise/documents';
import { Context, Handles, Store } from '@remise/service';
import { Staffing } from '../../crew/duties/staffing.service';
import { Boards } from './board.service';
import { rosterPaper } from './roster-paper';
import { RosterPlanner } from './roster-planner.service';

@Controller()
export class RosterController {
  constructor(
    private readonly store: Store,
    private readonly boards: Boards,
    private readonly staffing: Staffing,
    private readonly pdf: PdfRenderer,
    private readonly planner: RosterPlanner,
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
  propose(ctx: Context, period: Period): Promise<Page<Proposal>> {
    return this.planner.propose(ctx, period);
  }

  @Handles(roster.assign)
  assign(ctx: Context, input: InputOf<typeof roster.assign>): Promise<{ assigned: number }> {
    return this.planner.assign(ctx, input);
  }
}
