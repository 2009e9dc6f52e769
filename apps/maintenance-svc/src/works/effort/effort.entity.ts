import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../../fleet/corrections/entry.entity';

@Entity('effort')
export class EffortEntity extends EntryRecord {
  @Column('uuid') workId!: string;
  @Column('uuid') userId!: string;
  /** As it was when the hours were booked. */
  @Column('text') personName!: string;
  @Column('date') day!: string;
  @Column('integer') minutes!: number;
  @Column('text') remark!: string;
}
