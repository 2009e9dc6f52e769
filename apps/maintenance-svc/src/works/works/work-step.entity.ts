import { type WorkStepKind } from '@remise/contracts/maintenance/works';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('work_step')
export class WorkStepEntity extends ClubRecord {
  @Column('uuid') workId!: string;
  @Column('text') kind!: WorkStepKind;
  @Column('text') statusName!: string;
  @Column('text') remark!: string;
  @Column('text') actorName!: string;
}
