import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('maintenance_event')
export class MaintenanceEventEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('boolean') blocking!: boolean;
  @Column('uuid', { array: true }) ruleIds!: string[];
}
