import type { Language } from '@remise/contracts';
import { dutyNews, isAffected, statementOf } from '../../crew/duties/duty-news.rules';
import type { DutyNews, StatedDuty } from '../../crew/duties/duty-news.rules';
import type { RosterNoticeEntity } from '../../crew/duties/roster-notice.entity';
import {
  bookingNews,
  type BookingNews,
  type Itinerary,
} from '../../planning/reservations/booking-news.rules';
import type { ReservationEntity } from '../../planning/reservations/reservation.entity';
import { isAhead } from '../../planning/runs/runs.rules';

/** What holds for a run, and what people were last told of it. */
export interface RunFacts extends Itinerary {
  readonly duties: readonly StatedDuty[];
  readonly notices: readonly RosterNoticeEntity[];
  readonly reservations: readonly ReservationEntity[];
}

export interface Untold {
  readonly crew: DutyNews<RosterNoticeEntity>[];
  readonly guests: BookingNews[];
}

/**
 * Who has yet to hear how a run stands. It is worked out from the facts alone, so no write needs to
 * think of it, and a change that is taken back leaves nobody to tell.
 */
export function untoldOf(facts: RunFacts, language: Language, now: Date): Untold {
  const { run, duties, notices, reservations } = facts;
  if (!isAhead(run, now)) return { crew: [], guests: [] };
  const { day, title, status } = run;
  const statements = (run.active || status === 'cancelled' ? duties : []).flatMap((duty) =>
    statementOf({ ...duty, day, title, status }, language),
  );
  return {
    // A draft is still being planned, and concerns only those who have heard of it already.
    crew: dutyNews(statements, notices, 'message').filter(
      (news) => isAffected(news) && (status !== 'draft' || news.told.length > 0),
    ),
    guests: reservations
      .map((reservation) => bookingNews(facts, reservation, now))
      .filter(({ changed }) => changed.length > 0),
  };
}
