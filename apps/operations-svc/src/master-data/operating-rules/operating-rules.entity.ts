import type {
  MinimumCrew,
  PartialRatio,
  Rounding,
} from '@remise/contracts/operations/operating-rules';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A club has this row only once it has changed a default. */
@Entity('operating_rules')
export class OperatingRulesEntity extends ClubRecord {
  @Column('text') rounding!: Rounding;
  @Column('integer', { array: true }) stepsR!: number[];
  @Column('integer', { array: true }) stepsA!: number[];
  @Column('integer', { array: true }) stepsD!: number[];
  @Column('integer') maxShiftMinutes!: number;
  @Column('integer') minRestMinutes!: number;
  @Column('boolean') publicRoster!: boolean;
  @Column('boolean') selfSignUp!: boolean;
  @Column('jsonb') minimumCrews!: MinimumCrew[];
  @Column('jsonb') partialRatios!: PartialRatio[];
}
