import type { MilestoneKind } from '@remise/contracts/maintenance/milestones';
import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../corrections/entry.entity';

@Entity('milestone')
export class MilestoneEntity extends EntryRecord {
  @Column('uuid') vehicleId!: string;
  @Column('text') date!: string;
  @Column('text') kind!: MilestoneKind;
  @Column('text') title!: string;
  @Column('text') description!: string;
}
