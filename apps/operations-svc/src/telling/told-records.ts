import type { Reader, Transaction } from '@remise/service';
import type { DutyNews } from '../crew/duty-news.rules';
import { RosterNoticeEntity } from '../crew/roster-notice.entity';
import { groupedBy } from '../plans/lists';
import { toldValues, type BookingNews } from '../reservations/booking-news.rules';
import { ReservationEntity } from '../reservations/reservation.entity';
import type { RunFacts } from './untold.rules';

/** What the crews and guests of these runs were last told: two queries for them all. */
export async function lastTold(
  reader: Reader,
  runId: readonly string[],
): Promise<(runId: string) => Pick<RunFacts, 'notices' | 'reservations'>> {
  const isNone = runId.length === 0;
  const notices = isNone ? [] : await reader.find(RosterNoticeEntity, { runId });
  const reservations = isNone ? [] : await reader.find(ReservationEntity, { runId });
  const noticesOf = groupedBy(notices, (notice) => notice.runId);
  const reservationsOf = groupedBy(reservations, (reservation) => reservation.runId);
  return (id) => ({ notices: noticesOf(id), reservations: reservationsOf(id) });
}

/** Comes before reading what is to be told, so that two senders do not tell the same thing. */
export function lockTelling(tx: Transaction): Promise<void> {
  return tx.lock('roster-mail');
}

export async function recordCrewTold(
  tx: Transaction,
  news: readonly DutyNews<RosterNoticeEntity>[],
): Promise<void> {
  await tx.remove(
    RosterNoticeEntity,
    news.flatMap(({ told }) => told),
  );
  await tx.insertMany(
    RosterNoticeEntity,
    news.flatMap(({ afterwards }) => afterwards),
  );
}

/** `mailedAt` is null for guests who were told in person. */
export async function recordGuestsTold(
  tx: Transaction,
  news: readonly BookingNews[],
  mailedAt: Date | null,
): Promise<void> {
  for (const { reservation, facts } of news) {
    const values = toldValues(facts, mailedAt);
    if (reservation.active) await tx.update(ReservationEntity, reservation, values);
    else await tx.updateUnaudited(ReservationEntity, reservation.id, values);
  }
}
