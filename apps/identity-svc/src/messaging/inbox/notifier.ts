import { Injectable } from '@nestjs/common';
import type { Channel } from '@remise/contracts/identity/notices';
import type { Topic } from '@remise/contracts/identity/reminders';
import { Settings } from '@remise/runtime';
import { sql, type Transaction } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { MailQueue, recipientOf } from '../mail/mail-queue';
import { replyAddress } from '../mail/reply-address';
import { SmsQueue } from '../sms/sms-queue';
import { UserEntity } from '../../members/users/user.entity';
import { PreferenceEntity, type Attached } from './message.entities';
import { unreachableAmong } from './reach';

const USUAL: readonly Channel[] = ['inbox', 'mail'];

export interface Notice {
  readonly topic: Topic;
  readonly subject: string;
  readonly text: string;
  readonly link: string;
  /** Whether the actor wrote it, rather than the product. */
  readonly personal?: boolean;
  /** This channel for everyone, instead of what each has chosen. */
  readonly only?: Channel | null;
  /** This channel for everyone, besides what each has chosen. */
  readonly also?: Channel;
  readonly attachments?: readonly Attached[];
  readonly receipt?: string;
}

export function chosenChannels(preference: PreferenceEntity | undefined, topic: Topic): Channel[] {
  const chosen = preference?.channels[topic] ?? USUAL;
  return [...new Set<Channel>(topic === 'messages' ? ['inbox', ...chosen] : chosen)];
}

/** Takes a notice to people's inboxes, mail and phones, as part of a write. */
@Injectable()
export class Notifier {
  constructor(
    private readonly mail: MailQueue,
    private readonly sms: SmsQueue,
    private readonly settings: Settings,
  ) {}

  /** Gives those whom it cannot reach. */
  async deliver(
    tx: Transaction,
    users: readonly UserEntity[],
    notice: Notice,
  ): Promise<UserEntity[]> {
    const { topic, subject, text, personal, only, also } = notice;
    const preferences = await tx.find(PreferenceEntity, { userId: users.map(({ id }) => id) });
    const preferenceOf = new Map(preferences.map((preference) => [preference.userId, preference]));
    // A forced channel is logged even without an address, so that the log shows who was not reached.
    const by = (channel: Channel, addressOf: (user: UserEntity) => string): UserEntity[] =>
      users.filter(
        (user) =>
          channel === only ||
          channel === also ||
          (!only &&
            addressOf(user) !== '' &&
            chosenChannels(preferenceOf.get(user.id), topic).includes(channel)),
      );

    const signed = personal ? `${text}\n\n${tx.ctx.actor.name}`.trim() : text;
    const texted = by('sms', (user) => this.sms.addressOf(user));
    const missed = (await unreachableAmong(tx, users)).filter(
      (user) => !(texted.includes(user) && this.sms.addressOf(user)),
    );
    const mailed = new Set([
      ...by('mail', (user) => this.mail.addressOf(user)),
      ...(topic === 'messages' && !only ? missed : []),
    ]);
    await this.toInboxes(tx, by('inbox', nameOf), notice);
    await this.byMail(tx, [...mailed], { ...notice, text: signed });
    if (texted.length > 0) await this.sms.add(tx, texted, subject, signed);
    return missed;
  }

  async toInboxes(
    tx: Transaction,
    users: readonly UserEntity[],
    notice: Omit<Notice, 'topic'>,
  ): Promise<void> {
    const { club, actor } = tx.ctx;
    const { subject, text, link, personal, attachments = [] } = notice;
    // A member's name is looked up when the message is read, so none is left after anonymising.
    const senderId = personal ? actor.userId : null;
    const senderName = personal && !senderId ? actor.name : '';
    await tx.query(sql`
      INSERT INTO message (club_id, user_id, sender_id, sender_name, subject, text, link, attachments)
      SELECT ${club.id}, unnest(${users.map(({ id }) => id)}::uuid[]), ${senderId}, ${senderName},
        ${subject}, ${text}, ${link}, ${JSON.stringify(attachments)}`);
  }

  /** Only those who can sign in get a link. */
  private async byMail(
    tx: Transaction,
    users: readonly UserEntity[],
    notice: Notice,
  ): Promise<void> {
    const { subject, text, link, personal, only, attachments } = notice;
    const replyTo = personal ? await replyAddress(tx) : undefined;
    const page = link || (only ? '' : '/messages');
    const url = page && `${this.settings.publicUrl}/club/${tx.ctx.club.slug}${page}`;
    for (const signsIn of [true, false]) {
      const recipients = users
        .filter(({ accountId }) => Boolean(accountId) === signsIn)
        .map(recipientOf);
      const body = signsIn ? `${text}\n\n${url}`.trim() : text;
      // Whoever has it in their inbox has it, whatever becomes of the mail.
      const receipt = signsIn && !only ? undefined : notice.receipt;
      if (recipients.length > 0)
        await this.mail.add(tx, recipients, { subject, text: body, attachments, replyTo, receipt });
    }
  }
}
