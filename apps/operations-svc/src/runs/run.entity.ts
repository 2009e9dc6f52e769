import type { TrainCategory } from '@remise/contracts/maintenance/vehicles';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('run')
export class RunEntity extends ClubRecord {
  @Column('text') title!: string;
  @Column('date') day!: string;
  @Column('text') description!: string;
  @Column('uuid') fromPlaceId!: string;
  @Column('uuid') toPlaceId!: string;
  @Column('text') trainCategory!: TrainCategory;
}
