import type { LoanDirection } from '@remise/contracts/maintenance/loans';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('loan')
export class LoanEntity extends ClubRecord {
  @Column('uuid') vehicleId!: string;
  @Column('text') direction!: LoanDirection;
  @Column('text') partner!: string;
  @Column('date') startsOn!: string;
  @Column('date', { nullable: true }) endsOn!: string | null;
  @Column('text') remark!: string;
}
