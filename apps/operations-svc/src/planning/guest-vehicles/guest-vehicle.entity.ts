import type { TrainCategory, VehicleKind } from '@remise/contracts/maintenance/vehicles';
import { ClubRecord } from '@remise/service';
import { Column, Entity } from 'typeorm';

const unknownIfNull = (): PropertyDecorator => Column('integer', { nullable: true });

/** Another owner's vehicle, with the data that it brings for one run. */
@Entity('guest_vehicle')
export class GuestVehicleEntity extends ClubRecord {
  @Column('uuid') runId!: string;
  @Column('text') name!: string;
  @Column('text') owner!: string;
  @Column('text') evn!: string;
  @Column('text') kind!: VehicleKind;
  @unknownIfNull() weightKg!: number | null;
  @unknownIfNull() lengthMm!: number | null;
  @unknownIfNull() axles!: number | null;
  @unknownIfNull() topSpeedKmh!: number | null;
  @unknownIfNull() brakeWeightGKg!: number | null;
  @unknownIfNull() brakeWeightPKg!: number | null;
  @unknownIfNull() brakeWeightRKg!: number | null;
  @unknownIfNull() brakeWeightMgKg!: number | null;
  @unknownIfNull() brakeWeightDeadKg!: number | null;
  @unknownIfNull() holdingForceKn!: number | null;
  @Column('text', { array: true }) trainCategories!: TrainCategory[];
  @Column('integer') seatsFirst!: number;
  @Column('integer') seatsSecond!: number;
  @Column('integer') seatsThird!: number;
}
