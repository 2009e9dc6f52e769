import type { MilestoneKind } from '@remise/contracts/maintenance/milestones';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('milestone')
export class MilestoneEntity extends ClubRecord {
  @Column('uuid') vehicleId!: string;
  @Column('text') date!: string;
  @Column('text') kind!: MilestoneKind;
  @Column('text') title!: string;
  @Column('text') description!: string;
}
