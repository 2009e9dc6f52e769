import { Injectable } from '@nestjs/common';
import type { InputOf, PayloadOf } from '@remise/contracts';
import { SMS_RIGHT, messageProblems, messages } from '@remise/contracts/identity/messages';
import type { Sent } from '@remise/contracts/identity/messages';
import { contacts, noticeRequested, type Contact } from '@remise/contracts/identity/notices';
import { Context, Store, Transaction, sql } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { UserEntity } from '../../members/users/user.entity';
import { withFailingAddress } from '../mail/failures';
import { Audiences, peopleIn } from './audiences';
import { lockedDraft } from './draft-queries';
import { DraftEntity } from './message.entities';
import { Notifier } from './notifier';
import { ownUserIds } from './own';
import { getsNotices, phoneOf, reportOf } from './reach';

/** Sends a message, and tells other services how people can be reached. */
@Injectable()
export class MessagesService {
  constructor(
    private readonly store: Store,
    private readonly notifier: Notifier,
    private readonly audiences: Audiences,
  ) {}

  async send(
    ctx: Context,
    { subject, text, bySms, filesOf, ...audience }: InputOf<typeof messages.send>,
  ): Promise<Sent> {
    if (bySms) ctx.require(SMS_RIGHT);
    if (filesOf) ctx.require('account.drafts:view');
    const reader = this.store.read(ctx);
    await this.audiences.check(reader, { ...audience, runId: null });
    const people = await this.audiences.people(reader, audience);
    return this.store.write(ctx, async (tx) => {
      if (people.length === 0) throw messageProblems.nobody().at('userIds');
      const link = audience.runId ? `/runs/${audience.runId}` : '';
      const also = bySms ? 'sms' : undefined;
      const draft = filesOf ? await lockedDraft(tx, { id: filesOf }) : undefined;
      const attachments = draft?.attachments ?? [];
      if (draft) await tx.remove(DraftEntity, [await tx.get(DraftEntity, draft.id)]);
      const missed = await this.notifier.deliver(tx, people, {
        attachments,
        topic: 'messages',
        subject,
        text,
        link,
        personal: true,
        also,
      });
      await tx.query(sql`
        INSERT INTO message (club_id, user_id, sender_id, outgoing, recipient_ids, subject, text, link, read_at, attachments)
        SELECT ${ctx.club.id}, me, me, true, ${people.map(({ id }) => id)}, ${subject}, ${text}, ${link}, now(),
          ${JSON.stringify(attachments)}
        FROM unnest(${ownUserIds(ctx)}::uuid[]) me`);
      return reportOf(ctx, people, missed);
    });
  }

  async contacts(
    ctx: Context,
    { ids, withPhones }: InputOf<typeof contacts.of>,
  ): Promise<Contact[]> {
    const reader = this.store.read(ctx);
    const [people, failing] = await Promise.all([
      reader.find(UserEntity, { id: ids }, 'lastName', 'firstName'),
      withFailingAddress(reader, ids),
    ]);
    return people.map((user) => {
      const email = failing.has(user.id) ? '' : user.email;
      return {
        ...user,
        name: nameOf(user),
        hasEmail: email !== '',
        getsNotices: getsNotices({ ...user, email }),
        phone: phoneOf(ctx, user, withPhones),
      };
    });
  }

  async notify(tx: Transaction, notice: PayloadOf<typeof noticeRequested>): Promise<void> {
    const people = await peopleIn(tx, notice);
    await this.notifier.deliver(tx, people, { ...notice, topic: 'messages', only: notice.channel });
  }
}
