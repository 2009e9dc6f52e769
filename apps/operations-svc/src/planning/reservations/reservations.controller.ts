import { Controller } from '@nestjs/common';
import type { Download, InputOf, Page } from '@remise/contracts';
import { RESERVATION_LABELS, reservations } from '@remise/contracts/operations/reservations';
import type { Occupancy, Reservation } from '@remise/contracts/operations/reservations';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import { PdfRenderer } from '@remise/documents';
import { all, type Reader, type Sql, Context, Handles, Store, sql } from '@remise/service';
import { recordProblems } from '@remise/contracts';
import { Plans } from '../itinerary/plans.service';
import { paperOfRun } from '../runs/run-paper';
import { RunEntity } from '../runs/run.entity';
import { Bookings } from './bookings.service';
import { trainLists, passengerList } from './reservation-papers';
import { viewsOf } from './reservation-views';
import { ReservationEntity } from './reservation.entity';
import { occupancyOf } from './reservations.rules';
import { stopsOf } from '../route/named-stops';
import { numberedFor, trainsOf, type RunTrain } from '../trains/trains.rules';
import { trainsRidden } from './journeys.rules';

type OfRun = InputOf<typeof reservations.occupancy>;

const WAITING_SINCE = sql`CASE WHEN t.waiting THEN t.created_at END`;

function theTrain(trains: readonly RunTrain[], trainId: string): RunTrain {
  const train = trains.find(({ id }) => id === trainId);
  if (!train) throw recordProblems.unknownReference().at('trainId');
  return train;
}

async function ridingOn(reader: Reader, run: RunEntity, trainId: string): Promise<Sql> {
  const routed = { run, stops: await stopsOf(reader, [run.id]) };
  const train = theTrain(trainsOf(routed), trainId);
  const booked = await reader.find(ReservationEntity, { runId: run.id });
  const ids = booked.flatMap((one) =>
    trainsRidden(routed, one, [train]).length > 0 ? one.id : [],
  );
  return sql`t.id = ANY(${ids})`;
}

@Controller()
export class ReservationsController {
  constructor(
    private readonly store: Store,
    private readonly plans: Plans,
    private readonly pdf: PdfRenderer,
    private readonly bookings: Bookings,
  ) {}

  @Handles(reservations.list)
  async list(ctx: Context, query: InputOf<typeof reservations.list>): Promise<Page<Reservation>> {
    const reader = this.store.read(ctx);
    const run = await reader.get(RunEntity, query.runId);
    const page = await reader.list(ReservationEntity, query, {
      search: ['name', 'groupName', 'email', 'phone'],
      where: all(
        sql`t.run_id = ${run.id}`,
        query.waiting !== undefined && sql`t.waiting = ${query.waiting}`,
        query.trainId && (await ridingOn(reader, run, query.trainId)),
      ),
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
    const occupancy = occupancyOf(
      plan,
      await reader.find(ReservationEntity, { runId, active: true }),
    );
    return { ...occupancy, trains: numberedFor(ctx, occupancy.trains) };
  }

  @Handles(reservations.passengerList)
  async passengerList(
    ctx: Context,
    { runId, trainId }: InputOf<typeof reservations.passengerList>,
  ): Promise<Download> {
    const reader = this.store.read(ctx);
    const plan = await this.plans.one(reader, runId);
    const listed = await reader.find(ReservationEntity, { runId, active: true }, 'name');
    const trains = numberedFor(ctx, trainsOf(plan));
    const wanted = trainId ? [theTrain(trains, trainId)] : trains;
    const content =
      trains.length > 1
        ? trainLists(plan, wanted, listed, ctx.language, ctx.club.timeZone)
        : passengerList(plan, listed, ctx.language, ctx.club.timeZone);
    const paper = paperOfRun(ctx, RESERVATION_LABELS.list, plan.run, content);
    return this.pdf.download(ctx, { ...paper, landscape: true });
  }

  @Handles(reservations.create)
  create(ctx: Context, input: InputOf<typeof reservations.create>): Promise<Reservation> {
    return this.bookings.create(ctx, input);
  }

  @Handles(reservations.update)
  update(ctx: Context, input: InputOf<typeof reservations.update>): Promise<Reservation> {
    return this.bookings.update(ctx, input);
  }

  @Handles(reservations.mail)
  mail(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.bookings.mail(ctx, target);
  }

  @Handles(reservations.deactivate)
  deactivate(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.bookings.deactivate(ctx, target);
  }

  @Handles(reservations.restore)
  restore(ctx: Context, target: PartOfRun): Promise<Reservation> {
    return this.bookings.restore(ctx, target);
  }
}
