import type { Level } from '@remise/contracts/maintenance/templates';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('component')
export class ComponentEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') level!: Level;
  @Column('uuid', { nullable: true }) templateId!: string | null;
  @Column('boolean') safetyCritical!: boolean;
  @Column('text') serialNumber!: string;
  @Column('text') manufacturer!: string;
  @Column('text') description!: string;
  @Column('integer') initialKm!: number;
  @Column('integer') initialHours!: number;
  @Column('text') location!: string;

  /** Where it is now and what it has run. All four follow from its fittings. */
  @Column('uuid', { nullable: true }) parentId!: string | null;
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('bigint') metres!: number;
  @Column('bigint') minutes!: number;
}

/** A time that a component spent in one place: in another component, or directly in a vehicle. */
@Entity('fitting')
export class FittingEntity extends ClubRecord {
  @Column('uuid') componentId!: string;
  @Column('uuid', { nullable: true }) parentId!: string | null;
  @Column('uuid', { nullable: true }) vehicleId!: string | null;
  @Column('timestamptz') fittedAt!: string;
  @Column('timestamptz', { nullable: true }) removedAt!: string | null;
  /** The moves that began and ended it. A move's transactions have the same id as their source. */
  @Column('uuid', { nullable: true }) fittedBy!: string | null;
  @Column('uuid', { nullable: true }) removedBy!: string | null;
  /** The component was made by the same move, which applied a configuration. */
  @Column('boolean') byConfiguration!: boolean;
}
