import { Injectable } from '@nestjs/common';
import type { InputOf, OutputOf } from '@remise/contracts';
import { COPY_RIGHTS, tabsLeftOut, type runs } from '@remise/contracts/operations/runs';
import { Store, type Context, type Transaction, type Values } from '@remise/service';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { ConsistEntryEntity } from '../../planning/consist/consist-entry.entity';
import { GuestVehicleEntity } from '../../planning/guest-vehicles/guest-vehicle.entity';
import { StopEntity } from '../../planning/route/stop.entity';
import { RunEntity } from '../../planning/runs/run.entity';
import { periodOf, spanOf } from '../../planning/schedule/schedule.rules';
import { Schedule } from '../../planning/schedule/schedule.service';

/** What a copy takes along: only the tabs that the person may write. Never bookings or a closing. */
interface Original {
  readonly run: Values<RunEntity>;
  readonly stops: readonly (Values<StopEntity> &
    Pick<StopEntity, 'id' | 'arrival' | 'departure'>)[];
  readonly guests: readonly GuestVehicleEntity[];
  readonly entries: readonly ConsistEntryEntity[];
  readonly duties: readonly DutyEntity[];
}

function copiedFields(ctx: Context, run: RunEntity): Values<RunEntity> {
  const { title, kind, startTime, endTime, trainCategory } = run;
  const { description, customerId, operatorId, trainNumbers } = run;
  // A path is ordered for one day, and does not hold for another.
  const pathState = run.pathState === 'notNeeded' ? 'notNeeded' : 'toOrder';
  const details = { description, customerId, operatorId, trainNumbers, pathState } as const;
  return {
    ...{ title, kind, startTime, endTime },
    ...(ctx.can(COPY_RIGHTS.details) && details),
    ...(ctx.can(COPY_RIGHTS.consist) && { trainCategory }),
  };
}

async function readOriginal(
  tx: Transaction,
  runId: string,
  withPeople: boolean,
): Promise<Original> {
  const { ctx } = tx;
  const run = await tx.get(RunEntity, runId);
  const where = { runId, active: true };
  const route = await tx.find(StopEntity, where, 'position');
  // The two ends are part of the first form, which the right to create a run covers.
  const ends = route
    .filter((_, index) => index === 0 || index === route.length - 1)
    .map(({ id, placeId }, position) => ({
      id,
      placeId,
      position,
      arrival: null,
      departure: null,
    }));
  const stops = ctx.can(COPY_RIGHTS.route) ? route : ends;
  const guests = ctx.can(COPY_RIGHTS['guest-vehicles'])
    ? await tx.find(GuestVehicleEntity, where)
    : [];
  const entries = ctx.can(COPY_RIGHTS.consist) ? await tx.find(ConsistEntryEntity, where) : [];
  const duties = ctx.can(COPY_RIGHTS.crew) ? await tx.find(DutyEntity, where) : [];
  return {
    run: copiedFields(ctx, run),
    stops,
    guests,
    entries: entries.filter(
      ({ stopId, guest }) => (stopId === null || stops === route) && (!guest || guests.length > 0),
    ),
    duties: duties.map((duty) => ({ ...duty, userId: withPeople ? duty.userId : null })),
  };
}

async function copyTo(tx: Transaction, original: Original, day: string): Promise<RunEntity> {
  const zone = tx.ctx.club.timeZone;
  const values = { ...original.run, day };
  const run = await tx.insert(RunEntity, { ...values, ...periodOf(values, original.stops, zone) });
  const onCopy = <Part>(parts: readonly Part[]): (Part & { runId: string })[] =>
    parts.map((part) => ({ ...part, runId: run.id }));

  const copies = [
    ...(await tx.insertMany(StopEntity, onCopy(original.stops))),
    ...(await tx.insertMany(GuestVehicleEntity, onCopy(original.guests))),
  ];
  const copyOf = new Map<string | null, string | undefined>(
    [...original.stops, ...original.guests].map(({ id }, index) => [id, copies[index]?.id]),
  );
  await tx.insertMany(
    ConsistEntryEntity,
    onCopy(original.entries).map((entry) => ({
      ...entry,
      stopId: copyOf.get(entry.stopId) ?? null,
      vehicleId: copyOf.get(entry.vehicleId) ?? entry.vehicleId,
    })),
  );
  await tx.insertMany(
    DutyEntity,
    onCopy(original.duties).map((duty) => ({
      ...duty,
      ...spanOf(day, duty.startTime, duty.endTime, zone),
    })),
  );
  return run;
}

/** Copies a run to other days. */
@Injectable()
export class RunCopier {
  constructor(
    private readonly store: Store,
    private readonly schedule: Schedule,
  ) {}

  /** All copies or none, so that a refused series can simply be sent again without the bad day. */
  copy(ctx: Context, input: InputOf<typeof runs.copy>): Promise<OutputOf<typeof runs.copy>> {
    return this.store.write(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const original = await readOriginal(tx, input.id, input.withPeople);
      const items: RunEntity[] = [];
      for (const day of new Set(input.days.toSorted())) {
        const run = await copyTo(tx, original, day);
        await this.schedule.claim(tx, run);
        items.push(run);
      }
      return { items, leftOut: tabsLeftOut((permission) => ctx.can(permission)) };
    });
  }
}
