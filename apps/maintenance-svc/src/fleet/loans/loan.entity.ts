import type { LoanDirection } from '@remise/contracts/maintenance/loans';
import { Column, Entity } from 'typeorm';
import { EntryRecord } from '../corrections/entry.entity';

@Entity('loan')
export class LoanEntity extends EntryRecord {
  @Column('uuid') vehicleId!: string;
  @Column('text') direction!: LoanDirection;
  @Column('text') partner!: string;
  @Column('date') startsOn!: string;
  @Column('date', { nullable: true }) endsOn!: string | null;
  @Column('text') remark!: string;
}
