import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { mailRequested } from '@remise/contracts/identity/mail';
import { noticeRequested, type Contact } from '@remise/contracts/identity/notices';
import type { Told } from '@remise/contracts/operations/telling';
import { Directory, sql, unlessDown, type Reader, type Transaction } from '@remise/service';
import { dutiesWhere } from '../../crew/duties/duty-queries';
import { Staffing } from '../../crew/duties/staffing.service';
import { groupedBy } from '../../master-data/directory/lists';
import { isReachable } from '../../planning/reservations/booking-news.rules';
import { stopsOf } from '../../planning/route/named-stops';
import type { RunEntity } from '../../planning/runs/run.entity';
import { takesPlace } from '../../planning/runs/runs.rules';
import { addresseesOf, type Audience } from './addressees';
import { letterToCrew, letterToGuest } from './letters';
import { lastTold, lockTelling, recordCrewTold, recordGuestsTold } from './told-records';
import { untoldOf } from './untold.rules';

/** Which of those who have not been told are meant. */
export interface Choice {
  readonly crew: boolean;
  readonly guests: boolean;
  /** Ids of users and reservations. */
  readonly only?: readonly string[];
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

  /** Goes by the runs as they are passed, so a changed copy gives a preview. Its cost does not grow with their number. */
  async audiences(reader: Reader, runs: readonly RunEntity[], choice: Choice): Promise<Audience[]> {
    const { ctx } = reader;
    const runIds = runs.map(({ id }) => id);
    const stopsOfRun = groupedBy(await stopsOf(reader, runIds), ({ runId }) => runId);
    const toldOf = await lastTold(reader, runIds);
    const rows = await dutiesWhere(
      reader,
      sql`d.run_id = ANY(${runIds}) AND d.active AND d.user_id IS NOT NULL`,
    );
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
    let told = 0;
    for (const audience of audiences) {
      told += await this.tellCrew(tx, audience, messages.crewMessage ?? '');
      told += await this.tellGuests(tx, audience, messages.guestMessage ?? '');
    }
    const addressees = audiences.flatMap((audience) => addresseesOf(tx.ctx, audience));
    return { told, unreachable: addressees.filter(({ reachable }) => !reachable) };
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

  private async tellCrew(
    tx: Transaction,
    { run, duties, crew, contacts }: Audience,
    message: string,
  ): Promise<number> {
    const sent = crew.map((news) => ({ ...news, receipt: randomUUID() }));
    for (const news of sent) {
      tx.emit(noticeRequested, {
        ...letterToCrew(tx.ctx.club, run, news, duties, message),
        userIds: [news.userId],
        groupIds: [],
        roles: [],
        channel: null,
        receipt: news.receipt,
        link: `/runs/${run.id}`,
      });
    }
    const reached = sent.filter(({ userId }) => contacts?.get(userId)?.getsNotices);
    await recordCrewTold(tx, reached);
    return reached.length;
  }

  /** That a run is off is said once to an address, however many reservations give it. */
  private async tellGuests(
    tx: Transaction,
    { run, guests }: Audience,
    message: string,
  ): Promise<number> {
    const reached = guests.filter(({ reservation }) => isReachable(reservation));
    const receipts = new Map<string, string>();
    const sent = reached.map((news) => {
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
    await recordGuestsTold(tx, sent);
    return reached.length;
  }
}
