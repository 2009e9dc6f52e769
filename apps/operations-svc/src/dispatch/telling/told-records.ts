import { sql, type Reader, type Transaction, type Values } from '@remise/service';
import type { DutyNews } from '../../crew/duties/duty-news.rules';
import { RosterNoticeEntity } from '../../crew/duties/roster-notice.entity';
import { groupedBy } from '../../master-data/directory/lists';
import { toldValues, type BookingNews } from '../../planning/reservations/booking-news.rules';
import { ReservationEntity } from '../../planning/reservations/reservation.entity';
import type { RunFacts } from './untold.rules';

/** What the crews and guests of these runs were last told: two queries for them all. */
export async function lastTold(
  reader: Reader,
  runId: readonly string[],
): Promise<(runId: string) => Pick<RunFacts, 'notices' | 'reservations'>> {
  const isNone = runId.length === 0;
  const notices = isNone ? [] : await reader.find(RosterNoticeEntity, { runId, active: true });
  const reservations = isNone ? [] : await reader.find(ReservationEntity, { runId });
  const noticesOf = groupedBy(notices, (notice) => notice.runId);
  const reservationsOf = groupedBy(reservations, (reservation) => reservation.runId);
  return (id) => ({ notices: noticesOf(id), reservations: reservationsOf(id) });
}

/** Comes before reading what is to be told, so that two senders do not tell the same thing. */
export function lockTelling(tx: Transaction): Promise<void> {
  return tx.lock('roster-mail');
}

/** News that has gone out. With a receipt it went by mail, which may yet fail. */
export type Sent<News> = News & { readonly receipt?: string };

export async function recordCrewTold(
  tx: Transaction,
  sent: readonly Sent<DutyNews<RosterNoticeEntity>>[],
): Promise<void> {
  if (sent.length === 0) return;
  const replaced = sent.flatMap(({ told, receipt }) => told.map(({ id }) => ({ id, receipt })));
  // By then the mail that replaced a notice has either gone or failed.
  await tx.query(sql`
    WITH settled AS (
      DELETE FROM roster_notice
      WHERE club_id = ${tx.ctx.club.id} AND NOT active AND updated_at < now() - interval '10 days')
    UPDATE roster_notice n SET active = false, replaced_by = old.receipt, updated_at = now()
    FROM jsonb_to_recordset(${JSON.stringify(replaced)}) AS old (id uuid, receipt uuid)
    WHERE n.club_id = ${tx.ctx.club.id} AND n.id = old.id`);
  await tx.insertMany(
    RosterNoticeEntity,
    sent.flatMap(({ afterwards, receipt }) => afterwards.map((notice) => ({ ...notice, receipt }))),
  );
}

async function setTold(
  tx: Transaction,
  reservation: ReservationEntity,
  values: Values<ReservationEntity>,
): Promise<void> {
  if (reservation.active) await tx.update(ReservationEntity, { id: reservation.id }, values);
  else await tx.updateUnaudited(ReservationEntity, reservation.id, values);
}

export async function recordGuestsTold(
  tx: Transaction,
  sent: readonly Sent<BookingNews>[],
): Promise<void> {
  if (sent.length === 0) return;
  const at = new Date();
  const id = sent.map(({ reservation }) => reservation.id);
  await tx.query(
    sql`SELECT FROM reservation WHERE club_id = ${tx.ctx.club.id} AND id = ANY(${id}) ORDER BY id FOR NO KEY UPDATE`,
  );
  const present = await tx.find(ReservationEntity, { id });
  const stored = new Map(present.map((reservation) => [reservation.id, reservation]));
  const changes = sent.map(({ receipt, ...news }) => ({
    before: stored.get(news.reservation.id) ?? news.reservation,
    values: toldValues(news, receipt ? { receipt, at } : undefined),
  }));
  await tx.updateMany(
    ReservationEntity,
    changes.filter(({ before }) => before.active),
  );
  for (const { before, values } of changes) if (!before.active) await setTold(tx, before, values);
}

/** A mail has failed, so its recipient knows only what they knew before. */
export async function recordFailure(tx: Transaction, receipt: string): Promise<void> {
  await lockTelling(tx);
  await tx.remove(RosterNoticeEntity, await tx.find(RosterNoticeEntity, { receipt }));
  await tx.query(sql`
    UPDATE roster_notice SET active = true, replaced_by = NULL
    WHERE club_id = ${tx.ctx.club.id} AND replaced_by = ${receipt}`);
  for (const reservation of await tx.find(
    ReservationEntity,
    sql`t.before_mail ->> 'receipt' = ${receipt}`,
  )) {
    const { told, mailedAt } = reservation.beforeMail ?? {};
    await setTold(tx, reservation, {
      told,
      mailedAt,
      beforeMail: null,
      failedAddress: reservation.told?.email,
    });
  }
}
