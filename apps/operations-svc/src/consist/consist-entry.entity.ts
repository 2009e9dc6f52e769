import type { BrakePosition } from '@remise/contracts/operations/consist';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('consist_entry')
export class ConsistEntryEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('integer') position!: number;
  @Column('uuid') vehicleId!: string;
  @Column('text') brakePosition!: BrakePosition;
  @Column('boolean') brakeCutOut!: boolean;
  @Column('boolean') hauledDead!: boolean;
  @Column('integer') loadKg!: number;
}
