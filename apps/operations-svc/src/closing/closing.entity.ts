import type { Closing } from '@remise/contracts/operations/closing';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** What really happened. Its lines keep the names that vehicles and people had at the time. */
@Entity('closing')
export class ClosingEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('text', { nullable: true }) startTime!: string | null;
  @Column('text', { nullable: true }) endTime!: string | null;
  @Column('integer') passengers!: number;
  @Column('integer') coalKg!: number;
  @Column('integer') oilLitres!: number;
  @Column('integer') waterLitres!: number;
  @Column('text') incidents!: string;
  @Column('jsonb') vehicles!: Closing['vehicles'];
  @Column('jsonb') crew!: Closing['crew'];
}
