import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import type { PatternRun } from './pattern.rules';

@Entity('day_pattern')
export class DayPatternEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text', { array: true }) titles!: string[];
  /** It holds what belongs to several tabs, and so stays out of lists and the audit trail. */
  @Column('jsonb', { select: false }) blueprints!: PatternRun[];
}
