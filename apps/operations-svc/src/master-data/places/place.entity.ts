import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('place')
export class PlaceEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') abbreviation!: string;
  @Column('text') uic!: string;
  @Column('double precision', { nullable: true }) latitude!: number | null;
  @Column('double precision', { nullable: true }) longitude!: number | null;
}
