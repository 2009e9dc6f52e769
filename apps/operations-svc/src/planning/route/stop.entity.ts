import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** A stop, and the section that begins there. */
@Entity('stop')
export class StopEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('integer') position!: number;
  @Column('uuid') placeId!: string;
  @Column('text', { nullable: true }) arrival!: string | null;
  @Column('text', { nullable: true }) departure!: string | null;
  @Column('integer', { nullable: true }) metres!: number | null;
  @Column('text') note!: string;
  @Column('integer', { nullable: true }) gradientPermille!: number | null;
  @Column('integer', { nullable: true }) requiredRatio!: number | null;
  @Column('integer', { nullable: true }) requiredHoldingKn!: number | null;
  @Column('text') manager!: string;
  /** These three are of the train that begins here. A first train without an id has its run's. */
  @Column('text') trainNumber!: string;
  @Column('uuid', { nullable: true }) trainId!: string | null;
  @Column('boolean') trainCancelled!: boolean;
}
