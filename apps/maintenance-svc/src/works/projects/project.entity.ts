import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('project')
export class ProjectEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('text') lead!: string;
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('date', { nullable: true }) startsOn!: string | null;
  @Column('date', { nullable: true }) endsOn!: string | null;
}
