import { Injectable } from '@nestjs/common';
import type { StoredFile } from '@remise/contracts';
import type { MailStatus } from '@remise/contracts/identity/mail';
import { Key, Settings } from '@remise/runtime';
import { sql, type Transaction } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { type UserEntity } from '../../members/users/user.entity';
import { clubAddress } from './reply-address';

export interface Recipient {
  readonly userId?: string;
  readonly name: string;
  readonly address: string;
}

export const recipientOf = (user: UserEntity): Recipient => ({
  userId: user.id,
  name: nameOf(user),
  address: user.email,
});

export interface Letter {
  readonly subject: string;
  readonly text: string;
  readonly attachments?: readonly StoredFile[];
  /** Without it, answers go to the club. */
  readonly replyTo?: string;
  readonly receipt?: string;
  /** Holds a sign-in link: it is stored encrypted, and erased once it has left. */
  readonly confidential?: boolean;
}

/** Puts mail into the queue as part of a write, so that it goes out only if the write commits. */
@Injectable()
export class MailQueue {
  readonly key: Key;
  /** What becomes of a new mail that has an address. */
  readonly firstStatus: 'queued' | 'held';

  constructor(settings: Settings) {
    this.key = new Key(settings, 'confidential mail');
    this.firstStatus = settings.env.SMTP_URL ? 'queued' : 'held';
  }

  addressOf({ email }: UserEntity): string {
    return email;
  }

  /** Outside a club, the mail appears in no club's log. */
  async add(tx: Transaction, recipients: readonly Recipient[], letter: Letter): Promise<void> {
    const { subject, text, attachments = [], confidential = false } = letter;
    // All clubs send from one address, at which nobody reads their answers.
    const replyTo = letter.replyTo || ((await clubAddress(tx)) ?? '');
    const { club, accountId } = tx.ctx.actor;
    const rows = recipients.map((recipient) => {
      const status: MailStatus = recipient.address ? this.firstStatus : 'no-address';
      return { ...recipient, status };
    });
    await tx.query(sql`
      INSERT INTO mail (club_id, created_by, user_id, recipient_name, address, status, sender_name,
        subject, body, confidential, attachments, reply_to, receipt)
      SELECT current_club(), ${accountId}, "userId", name, address, status, ${club?.name ?? 'Remise'},
        ${subject}, ${confidential ? this.key.encrypt(text) : text}, ${confidential}, ${JSON.stringify(attachments)}, ${replyTo}, ${letter.receipt ?? null}
      FROM jsonb_to_recordset(${JSON.stringify(rows)})
        AS recipient ("userId" uuid, name text, address text, status text)`);
  }
}
