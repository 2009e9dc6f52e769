import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { recordProblems, type InputOf } from '@remise/contracts';
import { mailRequested } from '@remise/contracts/identity/mail';
import { reservationProblems, reservations } from '@remise/contracts/operations/reservations';
import type { Reservation } from '@remise/contracts/operations/reservations';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import { askAhead, Store, type Context, type Transaction } from '@remise/service';
import { Plans } from '../itinerary/plans.service';
import { stopsOf } from '../route/named-stops';
import { changeablePart, changeableRun } from '../runs/run-parts';
import { RunEntity } from '../runs/run.entity';
import { bookingNews, factsOf, toldValues } from './booking-news.rules';
import { confirmationMail } from './reservation-papers';
import { viewOf } from './reservation-views';
import { ReservationEntity } from './reservation.entity';
import { ensureOnRoute, lackOfRoom } from './reservations.rules';
import { ensureRunning, journeyOf } from './journeys.rules';
import type { Plan } from '../itinerary/plan';

/** Takes, changes and confirms reservations, within the train’s seats. */
@Injectable()
export class Bookings {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
  ) {}

  create(ctx: Context, input: InputOf<typeof reservations.create>): Promise<Reservation> {
    return this.withSeats(ctx, input.runId, async (tx) => {
      const run = await changeableRun(tx, { id: input.runId });
      return this.seat(tx, run, (plan) =>
        tx.insert(ReservationEntity, { ...input, ...journeyOf(plan, input) }),
      );
    });
  }

  update(ctx: Context, input: InputOf<typeof reservations.update>): Promise<Reservation> {
    return this.withSeats(ctx, input.runId, async (tx) => {
      const { run } = await changeablePart(tx, ReservationEntity, input);
      return this.seat(tx, run, () => tx.update(ReservationEntity, input, input));
    });
  }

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

  deactivate(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.store.write(ctx, async (tx) => {
      const { run } = await changeablePart(tx, ReservationEntity, target);
      return viewOf(tx, run, await tx.deactivate(ReservationEntity, target.id));
    });
  }

  restore(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.withSeats(ctx, target.runId, async (tx) => {
      const { run } = await changeablePart(tx, ReservationEntity, target);
      return this.seat(tx, run, () => tx.restore(ReservationEntity, target.id));
    });
  }

  /** The workshop is asked for the vehicles' seats before the run is locked. */
  private async withSeats(
    ctx: Context,
    runId: string,
    work: (tx: Transaction) => Promise<Reservation>,
  ): Promise<Reservation> {
    await askAhead(ctx, () => this.plans.one(this.store.read(ctx), runId));
    return this.store.write(ctx, work);
  }

  /** The run is locked, so of many bookings for the last seat, one gets it. */
  private async seat(
    tx: Transaction,
    run: RunEntity,
    save: (plan: Plan) => Promise<ReservationEntity>,
  ): Promise<Reservation> {
    const before = await tx.find(ReservationEntity, { runId: run.id, active: true });
    const plan = await this.plans.one(tx, run);
    const reservation = await save(plan);
    ensureOnRoute(plan, reservation);
    ensureRunning(
      plan,
      reservation,
      before.find(({ id }) => id === reservation.id),
      tx.ctx.language,
    );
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
