import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('qualification')
export class QualificationEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('uuid', { array: true }) certificateTypeIds!: string[];
}
