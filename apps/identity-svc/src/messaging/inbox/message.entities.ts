import type { StoredFile } from '@remise/contracts';
import type { Channel } from '@remise/contracts/identity/notices';
import type { Topic } from '@remise/contracts/identity/reminders';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** One person's copy of a message. Its unmapped subject and text stay out of the club's export. */
@Entity('message')
export class MessageEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('boolean') outgoing!: boolean;
  @Column('uuid', { nullable: true }) senderId!: string | null;
  @Column('text') link!: string;
  @Column('timestamptz', { nullable: true }) readAt!: string | null;
}

export type Attached = StoredFile & { id: string };

/** It belongs to the account that created it, and its content stays out of the audit trail. */
@Entity('mail_draft')
export class DraftEntity extends ClubRecord {
  @Column('uuid', { array: true }) userIds!: string[];
  @Column('uuid', { array: true }) groupIds!: string[];
  @Column('uuid', { nullable: true }) runId!: string | null;
  @Column('text', { array: true, select: false }) addresses!: string[];
  @Column('text', { select: false }) subject!: string;
  @Column('text', { select: false }) text!: string;
  @Column('jsonb', { select: false }) attachments!: Attached[];
  @Column('timestamptz', { nullable: true }) sentAt!: string | null;
}

/** What a person has chosen for themselves. Most have no such record. */
@Entity('preference')
export class PreferenceEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('jsonb') channels!: Partial<Record<Topic, Channel[]>>;
  @Column('integer', { nullable: true }) minimumMinutes!: number | null;
}
