import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  fill,
  recordProblems,
  type InputOf,
  type OutputOf,
  type StoredFile,
} from '@remise/contracts';
import { mailRequested } from '@remise/contracts/identity/mail';
import { ROSTER_DAYS, type Recipient, type roster } from '@remise/contracts/operations/roster';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import type { Period } from '@remise/contracts/operations/run-times';
import { Directory, sql, type Reader, type Transaction } from '@remise/service';
import {
  dutyNews,
  isAffected,
  linesOf,
  statementOf,
  type DutyNews,
} from '../../crew/duties/duty-news.rules';
import { dutiesWhere } from '../../crew/duties/duty-queries';
import { RosterNoticeEntity } from '../../crew/duties/roster-notice.entity';
import { Staffing } from '../../crew/duties/staffing.service';
import { ensurePeriod } from '../../planning/schedule/schedule.rules';
import { reachOf } from '../telling/addressees';
import { dutiesText } from '../telling/letters';
import { lockTelling, recordCrewTold } from '../telling/told-records';

type RecipientWithNews = Recipient & { news: DutyNews<RosterNoticeEntity> };

/** Tells people their duties of a whole period, drafts included. */
@Injectable()
export class RosterMailer {
  constructor(
    private readonly staffing: Staffing,
    private readonly directory: Directory,
  ) {}

  async recipients(reader: Reader, period: Period): Promise<RecipientWithNews[]> {
    const { ctx } = reader;
    // The mail shows the roster, whose own row governs it.
    ctx.require('roster:view');
    ensurePeriod(period, ROSTER_DAYS);
    const days = sql`BETWEEN ${period.from} AND ${period.to}`;
    const rows = await dutiesWhere(
      reader,
      sql`d.active AND (r.active OR r.status = 'cancelled') AND r.day ${days}`,
    );
    const statements = (await this.staffing.named(reader, rows)).flatMap((duty) =>
      statementOf(duty, ctx.club.language),
    );
    // What was said of a run before it moved here is set right too.
    const ofRuns = sql`t.run_id IN (SELECT id FROM run WHERE club_id = t.club_id AND day ${days})`;
    const notices = await reader.find(
      RosterNoticeEntity,
      sql`t.active AND (t.day ${days} OR ${ofRuns})`,
      'day',
    );
    const concerned = dutyNews(statements, notices, 'roster').filter(
      (news) => news.duties.length > 0 || isAffected(news),
    );
    const newsOf = new Map(concerned.map((news) => [news.userId, news]));
    const contacts = await this.directory.contacts(ctx, [...newsOf.keys()]);
    return contacts.flatMap(({ id, name, active, hasEmail, phone }) => {
      const news = newsOf.get(id);
      if (!active || !news) return [];
      const lines = {
        duties: linesOf(news.duties),
        added: linesOf(news.added),
        dropped: news.dropped,
      };
      return { id, name, news, ...lines, ...reachOf(hasEmail, phone) };
    });
  }

  /** Whoever may view the roster may pass it on, but only a planner speaks for the club. */
  async send(
    tx: Transaction,
    input: InputOf<typeof roster.send>,
    subject: string,
    paper: StoredFile,
  ): Promise<OutputOf<typeof roster.send>> {
    const { club, actor } = tx.ctx;
    await lockTelling(tx);
    const chosen = (await this.recipients(tx, input))
      .filter(({ news }) => !input.onlyChanges || isAffected(news))
      .map((recipient) => ({ ...recipient, receipt: randomUUID() }));
    // Also for those without an address, so that the mail log shows who was not reached.
    for (const { id, name, news, receipt } of chosen) {
      const greeting = fill(RUN_LABELS.greeting[club.language], { name });
      const paragraphs = [
        greeting,
        input.message,
        dutiesText(club, news),
        `${actor.name}\n${club.name}`,
      ];
      const text = paragraphs.filter(Boolean).join('\n\n');
      tx.emit(mailRequested, {
        userIds: [id],
        addresses: [],
        subject,
        text,
        attachments: [paper],
        personal: true,
        receipt,
      });
    }
    const reached = chosen
      .filter(({ reachable }) => reachable)
      .map(({ news, receipt }) => ({ ...news, receipt }));
    if (tx.ctx.can('roster:edit')) await recordCrewTold(tx, reached.filter(isAffected));
    return {
      recipients: reached.length,
      unreachable: chosen.filter(({ reachable }) => !reachable),
    };
  }

  async recordTold(tx: Transaction, period: Period, userId: string): Promise<void> {
    await lockTelling(tx);
    const recipient = (await this.recipients(tx, period)).find(({ id }) => id === userId);
    if (!recipient) throw recordProblems.unknownReference().at('userId');
    await recordCrewTold(tx, [recipient.news]);
  }
}
