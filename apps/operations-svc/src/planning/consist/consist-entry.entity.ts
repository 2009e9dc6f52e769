import type { BrakePosition, VehicleData } from '@remise/contracts/operations/consist';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('consist_entry')
export class ConsistEntryEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  /** Where this formation begins; null for the one that the run starts with. */
  @Column('uuid', { nullable: true }) stopId!: string | null;
  @Column('integer') position!: number;
  @Column('uuid') vehicleId!: string;
  /** The vehicle's, by which the history names the entry. */
  @Column('text') name!: string;
  @Column('boolean') guest!: boolean;
  /** The vehicle's data when the consist was saved, or the run closed. */
  @Column('jsonb') snapshot!: VehicleData;
  @Column('text') brakePosition!: BrakePosition;
  @Column('boolean') brakeCutOut!: boolean;
  @Column('boolean') hauledDead!: boolean;
  @Column('integer') loadKg!: number;
}
