import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BrakesController } from './brakes/brakes.controller';
import { ConsistEntryEntity } from './consist/consist-entry.entity';
import { ConsistController } from './consist/consist.controller';
import { Consists } from './consist/consists.service';
import { GuestVehicleEntity } from './guest-vehicles/guest-vehicle.entity';
import { GuestVehiclesController } from './guest-vehicles/guest-vehicles.controller';
import { Plans } from './itinerary/plans.service';
import { Bookings } from './reservations/bookings.service';
import { ReservationEntity } from './reservations/reservation.entity';
import { ReservationsController } from './reservations/reservations.controller';
import { RouteEditor } from './route/route-editor.service';
import { RouteController } from './route/route.controller';
import { StopEntity } from './route/stop.entity';
import { RunEntity } from './runs/run.entity';
import { Schedule } from './schedule/schedule.service';
import { Claims } from './revisions/claims.service';

const ENTITIES = [ConsistEntryEntity, GuestVehicleEntity, ReservationEntity, RunEntity, StopEntity];

/** A run with its route, consist, brakes and reservations. */
@Module({
  imports: [TypeOrmModule.forFeature(ENTITIES, 'operations')],
  controllers: [
    BrakesController,
    ConsistController,
    GuestVehiclesController,
    ReservationsController,
    RouteController,
  ],
  providers: [Bookings, Claims, Consists, Plans, RouteEditor, Schedule],
  exports: [Claims, Plans, Schedule],
})
export class PlanningModule {}
