import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { mailRequested } from '@remise/contracts/identity/mail';
import { noticeRequested, type Contact } from '@remise/contracts/identity/notices';
import type { Told } from '@remise/contracts/operations/telling';
import { Directory, sql, unlessDown, type Reader, type Transaction } from '@remise/service';
import { type DutyRow, dutiesWhere } from '../../crew/duties/duty-queries';
import { Staffing } from '../../crew/duties/staffing.service';
import { distinct, groupedBy } from '../../master-data/directory/lists';
import { type BookingNews, isReachable } from '../../planning/reservations/booking-news.rules';
import { stopsOf } from '../../planning/route/named-stops';
import type { RunEntity } from '../../planning/runs/run.entity';
import { takesPlace } from '../../planning/runs/runs.rules';
import { addresseesOfAll, type Audience } from './addressees';
import { letterAboutMany, letterToCrew, letterToGuest } from './letters';
import { type Sent, lastTold, lockTelling, recordCrewTold, recordGuestsTold } from './told-records';
import { untoldOf } from './untold.rules';
import { placesById } from '../../master-data/places/place-options';
import type { RunContents } from '../../planning/itinerary/run-contents';

/** Which of those who have not been told are meant. */
export interface Choice {
  readonly crew: boolean;
  readonly guests: boolean;
  /** Ids of users and reservations. */
  readonly only?: readonly string[];
}

export const EVERYONE: Choice = { crew: true, guests: true };

/** The staffed duties of runs: the stored ones, as `unsaved` would leave them. */
async function staffedDuties(
  reader: Reader,
  runIds: string[],
  unsaved?: readonly RunContents[],
): Promise<DutyRow[]> {
  const rows = await dutiesWhere(reader, sql`d.run_id = ANY(${runIds}) AND d.user_id IS NOT NULL`);
  if (!unsaved) return rows.filter(({ active }) => active);
  const planned = new Map(unsaved.flatMap(({ duties }) => duties).map((duty) => [duty.id, duty]));
  const places = await placesById(reader, [...planned.values()]);
  return rows
    .map((row) => ({ ...row, ...planned.get(row.id) }))
    .flatMap((duty) =>
      duty.active ? { ...duty, placeName: places.get(duty.placeId)?.name ?? '' } : [],
    );
}

export interface Messages {
  readonly crewMessage?: string;
  readonly guestMessage?: string;
}

/** Tells the crews and guests of runs what they do not know yet. The word goes out only if the write commits. */
@Injectable()
export class Telling {
  constructor(
    private readonly staffing: Staffing,
    private readonly directory: Directory,
  ) {}

  /** Goes by the runs as they are passed, so changed copies and their `unsaved` contents give a preview. Its cost does not grow with their number. */
  async audiences(
    reader: Reader,
    runs: readonly RunEntity[],
    choice: Choice,
    unsaved?: readonly RunContents[],
  ): Promise<Audience[]> {
    const { ctx } = reader;
    const runIds = runs.map(({ id }) => id);
    const stopsOfRun = groupedBy(
      unsaved?.flatMap(({ stops }) => stops) ?? (await stopsOf(reader, runIds)),
      ({ runId }) => runId,
    );
    const toldOf = await lastTold(reader, runIds);
    const rows = await staffedDuties(reader, runIds, unsaved);
    const userIds = [...rows, ...runIds.flatMap((id) => toldOf(id).notices)].flatMap(
      ({ userId }) => userId ?? [],
    );
    // A run can be called off while identity-svc is down: the duties then go by their times alone.
    const known = await unlessDown(
      Promise.all([this.staffing.named(reader, rows), this.directory.contacts(ctx, userIds)]),
    );
    const dutiesOf = groupedBy(
      known?.[0] ?? rows.map((row) => ({ ...row, functionName: '' })),
      ({ runId }) => runId,
    );
    const contacts =
      known && new Map<string, Contact>(known[1].map((contact) => [contact.id, contact]));
    const isMeant = (id: string): boolean => choice.only?.includes(id) ?? true;
    return runs.map((run) => {
      const duties = dutiesOf(run.id);
      const facts = { run, duties, stops: stopsOfRun(run.id), ...toldOf(run.id) };
      const { crew, guests } = untoldOf(facts, ctx.club.language, new Date());
      return {
        run,
        duties,
        contacts,
        crew: crew.filter(({ userId }) => choice.crew && isMeant(userId)),
        guests: guests.filter(({ reservation }) => choice.guests && isMeant(reservation.id)),
      };
    });
  }

  /** Only those who can be reached count as told. */
  async tell(
    tx: Transaction,
    runs: readonly RunEntity[],
    choice: Choice,
    messages: Messages = {},
  ): Promise<Told> {
    await lockTelling(tx);
    const audiences = await this.audiences(tx, runs, choice);
    const crew = await this.tellCrews(tx, audiences, messages.crewMessage ?? '');
    const guests = audiences.flatMap((audience) =>
      this.writeToGuests(tx, audience, messages.guestMessage ?? ''),
    );
    await recordGuestsTold(tx, guests);
    const addressees = addresseesOfAll(tx.ctx, audiences);
    return {
      told: crew + guests.length,
      unreachable: addressees.filter(({ reachable }) => !reachable),
    };
  }

  /** For those who were told by phone. Gives their number. */
  async recordTold(tx: Transaction, runs: readonly RunEntity[], choice: Choice): Promise<number> {
    await lockTelling(tx);
    const audiences = await this.audiences(tx, runs, choice);
    const crew = audiences.flatMap((audience) => (audience.contacts ? audience.crew : []));
    const guests = audiences.flatMap((audience) => audience.guests);
    await recordCrewTold(tx, crew);
    await recordGuestsTold(tx, guests);
    return crew.length + guests.length;
  }

  /** Each person gets one message, however many of the runs concern them. */
  private async tellCrews(
    tx: Transaction,
    audiences: readonly Audience[],
    message: string,
  ): Promise<number> {
    const { club } = tx.ctx;
    const all = audiences.flatMap((audience) =>
      audience.crew.map((news) => ({ ...audience, news })),
    );
    const concerning = groupedBy(all, ({ news }) => news.userId);
    const reached = distinct(all.map(({ news }) => news.userId)).flatMap((userId) => {
      const own = concerning(userId);
      const { run, news, duties, contacts } = own[0] as (typeof own)[number];
      const receipt = randomUUID();
      tx.emit(noticeRequested, {
        ...(own.length > 1
          ? letterAboutMany(club, own, message)
          : letterToCrew(club, run, news, duties, message)),
        userIds: [userId],
        groupIds: [],
        roles: [],
        channel: null,
        receipt,
        link: own.length > 1 ? '/my-runs' : `/runs/${run.id}`,
      });
      return contacts?.get(userId)?.getsNotices
        ? [own.map((one) => ({ ...one.news, receipt }))]
        : [];
    });
    await recordCrewTold(tx, reached.flat());
    return reached.length;
  }

  /** That a run is off is said once to an address, however many reservations give it. */
  private writeToGuests(
    tx: Transaction,
    { run, guests }: Audience,
    message: string,
  ): Sent<BookingNews>[] {
    const reached = guests.filter(({ reservation }) => isReachable(reservation));
    const receipts = new Map<string, string>();
    return reached.map((news) => {
      const key = takesPlace(run) ? news.reservation.id : news.facts.email;
      const receipt = receipts.get(key) ?? randomUUID();
      if (!receipts.has(key)) {
        const letter = letterToGuest(tx.ctx.club, run, news, message);
        tx.emit(mailRequested, {
          ...letter,
          receipt,
          userIds: [],
          addresses: [news.reservation.email],
          attachments: [],
        });
      }
      receipts.set(key, receipt);
      return { ...news, receipt };
    });
  }
}
