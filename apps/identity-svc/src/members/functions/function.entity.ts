import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('club_function')
export class FunctionEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') abbreviation!: string;
  @Column('text') description!: string;
  @Column('uuid', { array: true }) qualificationIds!: string[];
}
