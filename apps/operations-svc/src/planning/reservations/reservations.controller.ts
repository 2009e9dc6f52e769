import { randomUUID } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { recordProblems, type Download, type InputOf, type Page } from '@remise/contracts';
import { mailRequested } from '@remise/contracts/identity/mail';
import {
  RESERVATION_LABELS,
  reservationProblems,
  reservations,
} from '@remise/contracts/operations/reservations';
import type { Occupancy, Reservation } from '@remise/contracts/operations/reservations';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import { PdfRenderer } from '@remise/documents';
import { Context, Handles, Store, ifGiven, sql, type Transaction } from '@remise/service';
import { Plans } from '../itinerary/plans.service';
import { stopsOf } from '../route/named-stops';
import { paperOfRun } from '../runs/run-paper';
import { changeablePart, changeableRun } from '../runs/run-parts';
import { RunEntity } from '../runs/run.entity';
import { bookingNews, factsOf, toldValues } from './booking-news.rules';
import { confirmationMail, passengerList } from './reservation-papers';
import { viewOf, viewsOf } from './reservation-views';
import { ReservationEntity } from './reservation.entity';
import { ensureOnRoute, lackOfRoom, occupancyOf } from './reservations.rules';

type OfRun = InputOf<typeof reservations.occupancy>;

const WAITING_SINCE = sql`CASE WHEN t.waiting THEN t.created_at END`;

@Controller()
export class ReservationsController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly pdf: PdfRenderer,
  ) {}

  @Handles(reservations.list)
  async list(ctx: Context, query: InputOf<typeof reservations.list>): Promise<Page<Reservation>> {
    const reader = this.store.read(ctx);
    const run = await reader.get(RunEntity, query.runId);
    const page = await reader.list(ReservationEntity, query, {
      search: ['name', 'groupName', 'email', 'phone'],
      where: ifGiven({ runId: run.id, waiting: query.waiting }),
      sorts: {
        listed: ['waiting', WAITING_SINCE, 'name'],
        waiting: ['waiting', WAITING_SINCE, 'name'],
      },
    });
    return { ...page, items: await viewsOf(reader, run, page.items) };
  }

  @Handles(reservations.occupancy)
  async occupancy(ctx: Context, { runId }: OfRun): Promise<Occupancy> {
    const reader = this.store.read(ctx);
    const plan = await this.plans.one(reader, runId);
    return occupancyOf(plan, await reader.find(ReservationEntity, { runId, active: true }));
  }

  @Handles(reservations.passengerList)
  async passengerList(ctx: Context, { runId }: OfRun): Promise<Download> {
    const reader = this.store.read(ctx);
    const plan = await this.plans.one(reader, runId);
    const listed = await reader.find(ReservationEntity, { runId, active: true }, 'name');
    const content = passengerList(plan, listed, ctx.language, ctx.club.timeZone);
    const paper = paperOfRun(ctx, RESERVATION_LABELS.list, plan.run, content);
    return this.pdf.download(ctx, { ...paper, landscape: true });
  }

  @Handles(reservations.create)
  create(ctx: Context, input: InputOf<typeof reservations.create>): Promise<Reservation> {
    return this.store.write(ctx, async (tx) => {
      const run = await changeableRun(tx, { id: input.runId });
      return this.seat(tx, run, () => tx.insert(ReservationEntity, input));
    });
  }

  @Handles(reservations.update)
  update(ctx: Context, input: InputOf<typeof reservations.update>): Promise<Reservation> {
    return this.store.write(ctx, async (tx) => {
      const { run } = await changeablePart(tx, ReservationEntity, input);
      return this.seat(tx, run, () => tx.update(ReservationEntity, input, input));
    });
  }

  @Handles(reservations.mail)
  mail(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.store.write(ctx, async (tx) => {
      const { run, part } = await changeablePart(tx, ReservationEntity, target);
      if (!part.active) throw recordProblems.inactive();
      if (!part.email) throw reservationProblems.noEmail();
      const now = new Date();
      const news = bookingNews({ run, stops: await stopsOf(tx, [run.id]) }, part, now);
      const mail = confirmationMail(ctx.club, run.title, news);
      const receipt = randomUUID();
      tx.emit(mailRequested, {
        ...mail,
        receipt,
        userIds: [],
        addresses: [part.email],
        attachments: [],
      });
      return viewOf(
        tx,
        run,
        await tx.update(ReservationEntity, part, toldValues(news, { receipt, at: now })),
      );
    });
  }

  @Handles(reservations.deactivate)
  deactivate(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.store.write(ctx, async (tx) => {
      const { run } = await changeablePart(tx, ReservationEntity, target);
      return viewOf(tx, run, await tx.deactivate(ReservationEntity, target.id));
    });
  }

  @Handles(reservations.restore)
  restore(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.store.write(ctx, async (tx) => {
      const { run } = await changeablePart(tx, ReservationEntity, target);
      return this.seat(tx, run, () => tx.restore(ReservationEntity, target.id));
    });
  }

  /** The run is locked, so of many bookings for the last seat, one gets it. */
  private async seat(
    tx: Transaction,
    run: RunEntity,
    save: () => Promise<ReservationEntity>,
  ): Promise<Reservation> {
    const before = await tx.find(ReservationEntity, { runId: run.id, active: true });
    const reservation = await save();
    const plan = await this.plans.one(tx, run);
    ensureOnRoute(plan, reservation);
    const refusal = lackOfRoom(plan, before, reservation);
    if (refusal) throw refusal.at('seats');
    // Whoever books knows what they have booked.
    if (!reservation.told)
      await tx.updateUnaudited(ReservationEntity, reservation.id, {
        told: factsOf(plan, reservation),
      });
    return viewOf(tx, run, reservation);
  }
}
