import type { TravelClass } from '@remise/contracts/operations/reservations';

/** What a guest needs to know of a reservation. It is stored, so its fields keep their names. */
export interface BookingFacts {
  /** False if the reservation or its run is off. */
  readonly holds: boolean;
  readonly waiting: boolean;
  readonly day: string;
  /** The run's times, while its stops have none. */
  readonly time: string;
  readonly departure: string;
  readonly arrival: string;
  /** The numbers of its trains that run. What was told before there were trains lacks it. */
  readonly trains?: string;
  readonly seats: number;
  readonly travelClass: TravelClass;
  readonly catering: string;
  readonly email: string;
}
