import type { Phase } from '@remise/contracts/maintenance/works';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('work_status')
export class WorkStatusEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') phase!: Phase;
}
