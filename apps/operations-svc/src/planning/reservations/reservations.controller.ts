import { Controller } from '@nestjs/common';
import type { Download, InputOf, Page } from '@remise/contracts';
import { RESERVATION_LABELS, reservations } from '@remise/contracts/operations/reservations';
import type { Occupancy, Reservation } from '@remise/contracts/operations/reservations';
import type { PartOfRun } from '@remise/contracts/operations/run-parts';
import { PdfRenderer } from '@remise/documents';
import { Context, Handles, Store, ifGiven, sql } from '@remise/service';
import { Plans } from '../itinerary/plans.service';
import { paperOfRun } from '../runs/run-paper';
import { RunEntity } from '../runs/run.entity';
import { Bookings } from './bookings.service';
import { passengerList } from './reservation-papers';
import { viewsOf } from './reservation-views';
import { ReservationEntity } from './reservation.entity';
import { occupancyOf } from './reservations.rules';

type OfRun = InputOf<typeof reservations.occupancy>;

const WAITING_SINCE = sql`CASE WHEN t.waiting THEN t.created_at END`;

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
