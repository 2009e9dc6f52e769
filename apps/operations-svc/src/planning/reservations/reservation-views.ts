import type { Reservation } from '@remise/contracts/operations/reservations';
import type { Reader } from '@remise/service';
import { stopsOf } from '../route/named-stops';
import type { RunEntity } from '../runs/run.entity';
import { bookingNews } from './booking-news.rules';
import { ReservationEntity } from './reservation.entity';
import { numberedFor, trainsOf } from '../trains/trains.rules';
import { journeyText } from './journeys.rules';

/** A run's reservations as the API shows them. */
export async function viewsOf(
  reader: Reader,
  run: RunEntity,
  reservations: readonly ReservationEntity[],
): Promise<Reservation[]> {
  const itinerary = { run, stops: await stopsOf(reader, [run.id]) };
  const queue = reservations.some(({ waiting }) => waiting)
    ? await reader.find(ReservationEntity, { runId: run.id, active: true, waiting: true })
    : [];
  const positions = new Map(queue.map(({ id }, index) => [id, index + 1]));
  const now = new Date();
  const trains = numberedFor(reader.ctx, trainsOf(itinerary));
  return reservations.map((reservation) => {
    const untold = bookingNews(itinerary, reservation, now).changed.length > 0;
    const waitingPosition = positions.get(reservation.id) ?? null;
    return {
      ...reservation,
      untold,
      journey: journeyText(itinerary, reservation, trains, reader.ctx.language),
      waitingPosition,
      mailedAt: untold ? null : reservation.mailedAt,
    };
  });
}

export async function viewOf(
  reader: Reader,
  run: RunEntity,
  reservation: ReservationEntity,
): Promise<Reservation> {
  const [view] = await viewsOf(reader, run, [reservation]);
  return view as Reservation;
}
