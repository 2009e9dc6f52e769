import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('club_group')
export class GroupEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('uuid', { array: true }) memberIds!: string[];
}
