import { Injectable } from '@nestjs/common';
import { accessProblems, recordProblems } from '@remise/contracts';
import type { InputOf } from '@remise/contracts';
import { routeProblems, type route, type Route } from '@remise/contracts/operations/route';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { Store, type Context, type Transaction } from '@remise/service';
import { distinct } from '../../master-data/directory/lists';
import { PlaceEntity } from '../../master-data/places/place.entity';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { ReservationEntity } from '../reservations/reservation.entity';
import { Schedule } from '../schedule/schedule.service';
import { stopsOf, type NamedStop } from './named-stops';
import { displacedStop, ensureInOrder, formerEnds, positionsOf } from './route.rules';
import { StopEntity } from './stop.entity';

type WantedStop = InputOf<typeof route.set>['stops'][number];

/** A stop may keep an inactive place, but not get one. */
async function withNames(
  tx: Transaction,
  stops: readonly WantedStop[],
  before: readonly NamedStop[],
): Promise<(WantedStop & { name: string })[]> {
  const places = await tx.find(PlaceEntity, { id: stops.map((stop) => stop.placeId) });
  return stops.map((stop, index) => {
    const kept = before.find(({ id }) => id === stop.id);
    if (stop.id && (!kept || stops.findIndex(({ id }) => id === stop.id) < index))
      throw recordProblems.unknownReference().at(`stops.${index}.id`);
    const place = places.find(({ id }) => id === stop.placeId);
    if (!place || (!place.active && kept?.placeId !== place.id))
      throw recordProblems.unknownReference().at(`stops.${index}.placeId`);
    return { ...stop, name: place.name };
  });
}

async function ensureStillServed(
  tx: Transaction,
  runId: string,
  stops: readonly WantedStop[],
  before: readonly NamedStop[],
): Promise<void> {
  const entries = await tx.find(ConsistEntryEntity, { runId });
  const displaced = displacedStop(
    stops.map(({ id }) => id),
    await tx.find(ReservationEntity, { runId, active: true }),
    distinct(entries.map(({ stopId }) => stopId)),
  );
  if (displaced)
    throw routeProblems.stopInUse({ name: before.find(({ id }) => id === displaced)?.name });
}

/** So that adding the way back makes no one-way booking a return trip. */
async function keepJourneys(
  tx: Transaction,
  runId: string,
  before: readonly NamedStop[],
  after: readonly NamedStop[],
): Promise<void> {
  const ends = formerEnds(before, after);
  if (!ends.fromStopId && !ends.toStopId) return;
  const stopIds = after.map(({ id }) => id);
  for (const booking of await tx.find(ReservationEntity, { runId })) {
    const journey = {
      fromStopId: booking.fromStopId ?? ends.fromStopId ?? null,
      toStopId: booking.toStopId ?? ends.toStopId ?? null,
    };
    const [from, to] = positionsOf(stopIds, journey);
    if (
      from >= to ||
      (journey.fromStopId === booking.fromStopId && journey.toStopId === booking.toStopId)
    )
      continue;
    if (booking.active) await tx.update(ReservationEntity, booking, journey);
    else await tx.updateUnaudited(ReservationEntity, booking.id, journey);
  }
}

function ensureMayRemove(ctx: Context, stops: readonly StopEntity[]): void {
  const permission = 'runs.route:delete';
  for (const stop of stops) {
    ctx.require(permission);
    if (!ctx.rights.has(permission, stop.createdBy === ctx.actor.accountId))
      throw accessProblems.ownOnly({ permission });
  }
}

/** Replaces a run’s stops, and keeps its bookings and times in step with them. */
@Injectable()
export class RouteEditor {
  constructor(
    private readonly store: Store,
    private readonly schedule: Schedule,
  ) {}

  set(ctx: Context, input: InputOf<typeof route.set>): Promise<Route> {
    return this.store.write(ctx, async (tx) => {
      const run = await this.schedule.open(tx, input);
      const before = await stopsOf(tx, [run.id]);
      const stops = await withNames(tx, input.stops, before);
      if (run.kind !== 'event' && stops.length < 2) throw runProblems.placeNeeded().at('stops');
      ensureInOrder(run.day, stops, ctx.club.timeZone);
      const removed = before.filter((stop) => !stops.some(({ id }) => id === stop.id));
      ensureMayRemove(ctx, removed);
      await ensureStillServed(tx, run.id, stops, before);

      await tx.remove(StopEntity, removed);
      const rows = stops.map((stop, position) => ({ ...stop, position, runId: run.id }));
      for (const { id, ...values } of rows) if (id) await tx.update(StopEntity, { id }, values);
      const added = rows.filter(({ id }) => !id);
      await tx.insertMany(StopEntity, added);
      const after = await stopsOf(tx, [run.id]);
      await keepJourneys(tx, run.id, before, after);
      return { ...(await this.schedule.retime(tx, run, {}, before)), stops: after };
    });
  }
}
