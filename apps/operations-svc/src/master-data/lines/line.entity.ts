import type { LineStop } from '@remise/contracts/operations/lines';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('line')
export class LineEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') manager!: string;
  @Column('jsonb') stops!: LineStop[];
}
