import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A duty as a person was last told of it. What differs from these is a change that affects them. */
@Entity('roster_notice')
export class RosterNoticeEntity extends ClubRecord {
  @Column('uuid') userId!: string;
  @Column('date') day!: string;
  @Column('text') line!: string;
  /** Null in an old notice whose run could not be told from its line. */
  @Column('uuid', { nullable: true }) runId!: string | null;
  @Column('boolean') trainee!: boolean;
  /** The person was told that this duty falls away with its run. */
  @Column('boolean') calledOff!: boolean;
  /** The last roster that the person was mailed shows the duty. */
  @Column('boolean') inRoster!: boolean;
  /** Of the mail that told it. */
  @Column('uuid', { nullable: true }) receipt!: string | null;
  /** In an inactive notice, the receipt of a later mail. The notice holds again if that one fails. */
  @Column('uuid', { nullable: true }) replacedBy!: string | null;
}
