import { Injectable } from '@nestjs/common';
import { Settings } from '@remise/runtime';
import { Context, Every, LeasedQueue, Store, sql, type Transaction } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { type UserEntity } from '../../members/users/user.entity';
import { afterRefusal, dialled, smsText } from './sms.rules';
import { Twilio } from './twilio';

interface Claimed {
  readonly id: string;
  readonly address: string;
  readonly body: string;
  readonly attempts: number;
}

/** Queues SMS as part of a write, and hands them to the provider. Without one they stay held. */
@Injectable()
export class SmsQueue {
  readonly firstStatus: 'queued' | 'held';
  private readonly provider: Twilio | undefined;

  constructor(
    private readonly store: Store,
    private readonly settings: Settings,
  ) {
    this.provider = Twilio.of(settings.env);
    this.firstStatus = this.provider ? 'queued' : 'held';
  }

  addressOf({ mobile }: UserEntity): string {
    return dialled(mobile, this.settings.env.SMS_COUNTRY_CODE);
  }

  async add(
    tx: Transaction,
    users: readonly UserEntity[],
    subject: string,
    text: string,
  ): Promise<void> {
    const { club, actor } = tx.ctx;
    const rows = users.map((user) => ({
      id: user.id,
      name: nameOf(user),
      number: this.addressOf(user),
    }));
    await tx.query(sql`
      INSERT INTO sms (club_id, created_by, user_id, recipient_name, address, status, subject, body)
      SELECT ${club.id}, ${actor.accountId}, id, name, number,
        CASE WHEN number = '' THEN 'no-address' ELSE ${this.firstStatus} END,
        ${subject}, ${smsText(`${club.name}: ${subject}`, text)}
      FROM jsonb_to_recordset(${JSON.stringify(rows)}) AS recipient (id uuid, name text, number text)`);
  }

  @Every(1000)
  async sendDue(ctx: Context, stopping: AbortSignal): Promise<void> {
    const { provider } = this;
    if (!provider) return;
    const queue = new LeasedQueue<Claimed>(this.store, { claim: sql`SELECT * FROM claim_sms()` });
    await queue.workOff((sms) => this.attempt(ctx, provider, sms), stopping);
  }

  private async attempt(ctx: Context, provider: Twilio, sms: Claimed): Promise<void> {
    // An earlier version may have queued it in another alphabet.
    const refusal = await provider.send(sms.address, smsText(sms.body));
    const { status, pauseSeconds } = refusal
      ? afterRefusal(sms.attempts, refusal.httpStatus)
      : { status: 'sent', pauseSeconds: 0 };
    const cause = refusal?.cause.slice(0, 300) ?? '';
    await this.store.writeUnaudited(
      ctx,
      sql`SELECT settle_sms(${sms.id}, ${status}, ${cause}, ${pauseSeconds})`,
    );
  }
}
