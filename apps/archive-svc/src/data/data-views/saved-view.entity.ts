import type { Source } from '@remise/contracts/data/data-views';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('saved_view')
export class SavedViewEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('boolean') shared!: boolean;
  @Column('text') source!: Source;
  @Column('text', { array: true }) columns!: string[];
  @Column('text', { array: true }) filters!: string[];
  @Column('text') groupBy!: string;
  @Column('text') orderBy!: string;
}
