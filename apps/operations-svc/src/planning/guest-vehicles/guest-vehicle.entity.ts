import type { TrainCategory, VehicleKind } from '@remise/contracts/maintenance/vehicles';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

/** Another owner's vehicle, with the data that it brings for one run. */
@Entity('guest_vehicle')
export class GuestVehicleEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('text') name!: string;
  @Column('text') owner!: string;
  @Column('text') evn!: string;
  @Column('text') kind!: VehicleKind;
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
  @Column('integer') seatsFirst!: number;
  @Column('integer') seatsSecond!: number;
  @Column('integer') seatsThird!: number;
}
