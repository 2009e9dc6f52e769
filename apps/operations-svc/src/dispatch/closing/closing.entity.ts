import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import type { Figures, Typed } from './closing.rules';

/**
 * What really happened, as of the last save. The figures are final once the run is closed; until
 * then they are worked out from the plan and `typed`. People's names are looked up when it is read.
 */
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
  @Column('jsonb') vehicles!: Figures['vehicles'];
  @Column('jsonb') crew!: Figures['crew'];
  @Column('jsonb') trains!: Figures['trains'];
  /** Null if every figure counts as typed. */
  @Column('jsonb', { nullable: true }) typed!: Typed | null;
}
