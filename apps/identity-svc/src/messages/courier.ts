import { Injectable } from '@nestjs/common';
import type { Channel } from '@remise/contracts/identity/notices';
import type { Topic } from '@remise/contracts/identity/reminders';
import { Settings } from '@remise/runtime';
import { sql, type Transaction } from '@remise/service';
import { MailQueue, recipientOf } from '../mail/mail-queue';
import { SmsQueue } from '../sms/sms-queue';
import { nameOf, type UserEntity } from '../users/user.entity';
import { PreferenceEntity } from './message.entities';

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
}

export function chosenChannels(preference: PreferenceEntity | undefined, topic: Topic): Channel[] {
  const chosen = preference?.channels[topic] ?? USUAL;
  return [...new Set<Channel>(topic === 'messages' ? ['inbox', ...chosen] : chosen)];
}

/** Takes a notice to people's inboxes, mail and phones, as part of a write. */
@Injectable()
export class Courier {
  constructor(
    private readonly mail: MailQueue,
    private readonly sms: SmsQueue,
    private readonly settings: Settings,
  ) {}

  async deliver(tx: Transaction, users: readonly UserEntity[], notice: Notice): Promise<void> {
    const { club, actor } = tx.ctx;
    const { topic, subject, text, link, personal, only, also } = notice;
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

    // A member's name is looked up when the message is read, so none is left after anonymising.
    const senderId = personal ? actor.userId : null;
    const senderName = personal && !senderId ? actor.name : '';
    await tx.query(sql`
      INSERT INTO message (club_id, user_id, sender_id, sender_name, subject, text, link)
      SELECT ${club.id}, unnest(${by('inbox', nameOf).map(({ id }) => id)}::uuid[]), ${senderId}, ${senderName}, ${subject}, ${text}, ${link}`);

    const signed = personal ? `${text}\n\n${actor.name}`.trim() : text;
    const page = link || (only ? '' : '/messages');
    const address = page && `${this.settings.publicUrl}/club/${club.slug}${page}`;
    const mailed = by('mail', (user) => this.mail.addressOf(user)).map(recipientOf);
    if (mailed.length > 0)
      await this.mail.add(tx, mailed, { subject, text: `${signed}\n\n${address}`.trim() });
    const texted = by('sms', (user) => this.sms.addressOf(user));
    if (texted.length > 0) await this.sms.add(tx, texted, subject, signed);
  }
}
