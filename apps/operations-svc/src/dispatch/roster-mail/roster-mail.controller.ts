import { Controller } from '@nestjs/common';
import type { Done, InputOf, OutputOf, Page } from '@remise/contracts';
import { roster, type Recipient } from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { PdfRenderer } from '@remise/documents';
import { askAhead, Context, Handles, Store } from '@remise/service';
import { Boards } from '../roster/board.service';
import { rosterPaper } from '../roster/roster-paper';
import { RosterMailer } from './roster-mailer.service';

@Controller()
export class RosterMailController {
  constructor(
    private readonly store: Store,
    private readonly boards: Boards,
    private readonly mailer: RosterMailer,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(roster.recipients)
  async recipients(ctx: Context, period: Period): Promise<Page<Recipient>> {
    const items = await this.mailer.recipients(this.store.read(ctx), period);
    return { items, total: items.length };
  }

  @Handles(roster.send)
  async send(
    ctx: Context,
    input: InputOf<typeof roster.send>,
  ): Promise<OutputOf<typeof roster.send>> {
    const paper = rosterPaper(
      await this.boards.of(this.store.read(ctx), input),
      input,
      ctx.club.language,
    );
    const file = await this.pdf.keep(ctx, paper);
    await askAhead(ctx, () => this.mailer.recipients(this.store.read(ctx), input));
    return this.store.write(ctx, (tx) => this.mailer.send(tx, input, paper.title, file));
  }

  @Handles(roster.toldInPerson)
  async toldInPerson(ctx: Context, input: InputOf<typeof roster.toldInPerson>): Promise<Done> {
    await askAhead(ctx, () => this.mailer.recipients(this.store.read(ctx), input));
    await this.store.write(ctx, (tx) => this.mailer.recordTold(tx, input, input.userId));
    return {};
  }
}
