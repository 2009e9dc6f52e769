import { Controller } from '@nestjs/common';
import type { InputOf, Page } from '@remise/contracts';
import { mailRequested } from '@remise/contracts/identity/mail';
import { ROSTER_DAYS, roster, type Recipient } from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { Documents } from '@remise/documents';
import { Context, Handles, Store, sql, type Feature, type Reader } from '@remise/service';
import { DUTIES, dutiesWhere } from '../crew/duty-queries';
import { Staffing } from '../crew/staffing.service';
import { Directory } from '../directory/directory.service';
import { Boards } from '../roster/board.service';
import { rosterPaper } from '../roster/roster-paper';
import { ensurePeriod } from '../schedule/schedule.rules';
import {
  isAffected,
  noticeOf,
  recipientsOf,
  rosterMailText,
  type Notice,
} from './roster-mail.rules';
import { RosterNoticeEntity } from './roster-notice.entity';

interface Mailing {
  readonly present: Notice[];
  readonly told: RosterNoticeEntity[];
  readonly recipients: Recipient[];
}

@Controller()
class RosterMailController {
  constructor(
    private readonly store: Store,
    private readonly boards: Boards,
    private readonly staffing: Staffing,
    private readonly directory: Directory,
    private readonly documents: Documents,
  ) {}

  @Handles(roster.recipients)
  async recipients(ctx: Context, period: Period): Promise<Page<Recipient>> {
    const { recipients } = await this.mailing(this.store.read(ctx), period);
    return { items: recipients, total: recipients.length };
  }

  @Handles(roster.send)
  async send(ctx: Context, input: InputOf<typeof roster.send>): Promise<{ recipients: number }> {
    const { language, name: clubName } = ctx.club;
    const paper = rosterPaper(await this.boards.of(this.store.read(ctx), input), input, language);
    const attachments = [await this.documents.keep(ctx, paper)];
    return this.store.write(ctx, async (tx) => {
      await tx.lock('roster-mail');
      const { present, told, recipients } = await this.mailing(tx, input);
      const chosen = input.onlyChanges ? recipients.filter(isAffected) : recipients;
      for (const recipient of chosen) {
        tx.emit(mailRequested, {
          userIds: [recipient.id],
          addresses: [],
          subject: paper.title,
          text: rosterMailText(
            recipient,
            input.message,
            `${ctx.actor.name}\n${clubName}`,
            language,
          ),
          attachments,
        });
      }
      const changed = new Set(chosen.filter(isAffected).map(({ id }) => id));
      const isOutdated = ({ userId }: Notice): boolean => changed.has(userId);
      await tx.remove(RosterNoticeEntity, told.filter(isOutdated));
      await tx.insertMany(RosterNoticeEntity, present.filter(isOutdated));
      return { recipients: chosen.length };
    });
  }

  private async mailing(reader: Reader, period: Period): Promise<Mailing> {
    // The mail shows the roster, whose own row governs it.
    reader.ctx.require('roster:view');
    ensurePeriod(period, ROSTER_DAYS);
    const days = sql`BETWEEN ${period.from} AND ${period.to}`;
    const duties = await dutiesWhere(reader, DUTIES.takingPlace, sql`r.day ${days}`);
    const present = (await this.staffing.named(reader, duties)).flatMap(noticeOf);
    const told = await reader.find(RosterNoticeEntity, sql`t.day ${days}`, 'day');
    const userIds = [...present, ...told].map(({ userId }) => userId);
    const people = await this.directory.byId(reader.ctx, 'people', userIds);
    const reachable = [...people.values()].filter(({ active }) => active);
    return { present, told, recipients: recipientsOf(present, told, reachable) };
  }
}

export const rosterMailFeature: Feature = {
  entities: [RosterNoticeEntity],
  controllers: [RosterMailController],
};
