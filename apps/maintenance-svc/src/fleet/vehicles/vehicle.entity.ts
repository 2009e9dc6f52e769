import type {
  ServiceState,
  TrainCategory,
  VehicleKind,
} from '@remise/contracts/maintenance/vehicles';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

@Entity('vehicle')
export class VehicleEntity extends ClubRecord {
  @Column('text') name!: string;
  @Column('text') kind!: VehicleKind;
  @Column('text') evn!: string;
  @Column('text') manufacturer!: string;
  @Column('integer', { nullable: true }) builtYear!: number | null;
  @Column('text') worksNumber!: string;
  @Column('text') owner!: string;
  @Column('text') depot!: string;
  @Column('text') description!: string;
  @Column('uuid', { nullable: true }) pictureId!: string | null;

  @Column('integer', { nullable: true }) weightKg!: number | null;
  @Column('integer', { nullable: true }) lengthMm!: number | null;
  @Column('integer', { nullable: true }) axles!: number | null;
  @Column('integer', { nullable: true }) topSpeedKmh!: number | null;
  @Column('integer', { nullable: true }) brakeWeightGKg!: number | null;
  @Column('integer', { nullable: true }) brakeWeightPKg!: number | null;
  @Column('integer', { nullable: true }) brakeWeightRKg!: number | null;
  @Column('integer', { nullable: true }) brakeWeightMgKg!: number | null;
  @Column('integer', { nullable: true }) brakeWeightDeadKg!: number | null;
  @Column('integer', { nullable: true }) holdingForceKn!: number | null;
  @Column('text', { array: true }) trainCategories!: TrainCategory[];
  @Column('integer', { nullable: true }) gaugeMm!: number | null;
  @Column('integer', { nullable: true }) loadLimitKg!: number | null;
  @Column('integer', { nullable: true }) powerKw!: number | null;
  @Column('text') brakeType!: string;

  @Column('integer') seatsFirst!: number;
  @Column('integer') seatsSecond!: number;
  @Column('integer') seatsThird!: number;
  @Column('integer') standingPlaces!: number;
  @Column('integer') wheelchairPlaces!: number;

  @Column('text') serviceState!: ServiceState;
  @Column('date', { nullable: true }) outOfServiceSince!: string | null;
  @Column('text') restrictions!: string;

  /** Lifetime usage, and that of the last 365 days. Both are derived: see `settle`. */
  @Column('bigint') metres!: number;
  @Column('bigint') minutes!: number;
  @Column('bigint') yearlyMetres!: number;
  @Column('bigint') yearlyMinutes!: number;
}
