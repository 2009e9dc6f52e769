import type { Reservation } from '@remise/contracts/operations/reservations';
import type { Reader } from '@remise/service';
import { stopsOf } from '../route/named-stops';
import type { RunEntity } from '../runs/run.entity';
import { bookingNews } from './booking-news.rules';
import { ReservationEntity } from './reservation.entity';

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
  return reservations.map((reservation) => {
    const untold = bookingNews(itinerary, reservation, now).changed.length > 0;
    const waitingPosition = positions.get(reservation.id) ?? null;
    return {
      ...reservation,
      untold,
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
