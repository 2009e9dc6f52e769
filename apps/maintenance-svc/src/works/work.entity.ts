import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('work')
export class WorkEntity extends ClubRecord {
  @Column('uuid') vehicleId!: string;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('boolean') blocking!: boolean;
}
