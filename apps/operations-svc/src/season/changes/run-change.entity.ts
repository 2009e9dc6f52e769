import type { Text } from '@remise/contracts';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';
import type { StepBack } from './undo.rules';

/** A change to many runs, or a pattern that was placed. */
@Entity('run_change')
export class RunChangeEntity extends ClubRecord {
  @Column('jsonb') summary!: Text;
  @Column('integer') runCount!: number;
  @Column('date') firstDay!: string;
  @Column('date') lastDay!: string;
  @Column('timestamptz', { nullable: true }) undoneAt!: string | null;
  /** Null once it can no longer be undone. It is large, and so stays out of lists and the audit trail. */
  @Column('jsonb', { nullable: true, select: false }) wayBack!: {
    tell: boolean;
    steps: StepBack[];
  } | null;
}
