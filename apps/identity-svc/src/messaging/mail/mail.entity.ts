import type { MailStatus } from '@remise/contracts/identity/mail';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** What the log may show of a mail or an SMS. */
export abstract class Outgoing extends ClubRecord {
  @Column('uuid', { nullable: true }) userId!: string | null;
  @Column('text') recipientName!: string;
  @Column('text') address!: string;
  @Column('text') subject!: string;
  @Column('text') status!: MailStatus;
  @Column('integer') attempts!: number;
  @Column('text') error!: string;
  @Column('timestamptz', { nullable: true }) sentAt!: string | null;
}

/** Only `MailQueue` and `MailSender` touch its body. */
@Entity('mail')
export class MailEntity extends Outgoing {}
