import { Injectable } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import type { InputOf } from '@remise/contracts';
import { routeProblems, type route, type Route } from '@remise/contracts/operations/route';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { askAhead, type Reader, Store, type Context, type Transaction } from '@remise/service';
import { randomUUID } from 'node:crypto';
import { distinct } from '../../master-data/directory/lists';
import { PlaceEntity } from '../../master-data/places/place.entity';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { ReservationEntity } from '../reservations/reservation.entity';
import { Schedule } from '../schedule/schedule.service';
import { stopsOf, type NamedStop } from './named-stops';
import { displacedStop, ensureInOrder, formerEnds, positionsOf } from './route.rules';
import { StopEntity } from './stop.entity';
import { tripStops } from '../../master-data/lines/named-lines';
import { RunEntity } from '../runs/run.entity';
import { movedEnds, sameCalls } from '../trains/same-calls.rules';
import { marksAfter } from '../trains/trains.rules';
import { ensureMayRemove } from '../runs/run-parts';

type WantedStop = InputOf<typeof route.set>['stops'][number];

/** A stop may keep an inactive place, but not get one. */
async function withNames(
  tx: Transaction,
  stops: readonly WantedStop[],
  before: readonly NamedStop[],
): Promise<(WantedStop & Pick<NamedStop, 'name' | 'trainNumber' | 'manager'>)[]> {
  const places = await tx.find(PlaceEntity, { id: stops.map((stop) => stop.placeId) });
  return stops.map((stop, index) => {
    const kept = before.find(({ id }) => id === stop.id);
    if (stop.id && (!kept || stops.findIndex(({ id }) => id === stop.id) < index))
      throw recordProblems.unknownReference().at(`stops.${index}.id`);
    const place = places.find(({ id }) => id === stop.placeId);
    if (!place || (!place.active && kept?.placeId !== place.id))
      throw recordProblems.unknownReference().at(`stops.${index}.placeId`);
    const { trainNumber = kept?.trainNumber, manager = kept?.manager ?? '' } = stop;
    return { ...stop, name: place.name, trainNumber: String(trainNumber ?? ''), manager };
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

/** So that adding the way back, or a train between two others, makes no journey longer. */
export async function keepJourneys(
  tx: Transaction,
  runId: string,
  before: readonly NamedStop[],
  after: readonly NamedStop[],
): Promise<void> {
  const ends = formerEnds(before, after);
  const moved = movedEnds(runId, before, after);
  if (!ends.fromStopId && !ends.toStopId && moved.size === 0) return;
  const stopIds = after.map(({ id }) => id);
  for (const booking of await tx.find(ReservationEntity, { runId })) {
    const journey = {
      fromStopId: booking.fromStopId ?? ends.fromStopId ?? null,
      toStopId: moved.get(booking.toStopId) ?? booking.toStopId ?? ends.toStopId ?? null,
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

/** Replaces a run’s stops, and keeps its bookings and times in step with them. */
@Injectable()
export class RouteEditor {
  constructor(
    private readonly store: Store,
    private readonly schedule: Schedule,
  ) {}

  set(ctx: Context, input: InputOf<typeof route.set>): Promise<Route> {
    return this.replace(ctx, input, () => input.stops);
  }

  /** A stop that is the same call at the same place stays, with its note and its bookings. */
  fill(ctx: Context, input: InputOf<typeof route.fill>): Promise<Route> {
    return this.replace(ctx, input, async (reader) => {
      const stops = await tripStops(reader, input);
      const kept = sameCalls(await stopsOf(reader, [input.id]), stops);
      return stops.map((stop, index) => ({
        ...stop,
        id: kept[index]?.id,
        note: kept[index]?.note ?? '',
      }));
    });
  }

  private async replace(
    ctx: Context,
    target: { id: string; version: number },
    wanted: (reader: Reader) => WantedStop[] | Promise<WantedStop[]>,
  ): Promise<Route> {
    const reader = this.store.read(ctx);
    await askAhead(ctx, async () =>
      this.schedule.askAboutMove(
        reader,
        await reader.get(RunEntity, target.id),
        {},
        await wanted(reader),
      ),
    );
    return this.store.write(ctx, async (tx) => {
      const run = await this.schedule.open(tx, target);
      const before = await stopsOf(tx, [run.id]);
      const stops = await withNames(tx, await wanted(tx), before);
      if (run.kind !== 'event' && stops.length < 2) throw runProblems.placeNeeded().at('stops');
      ensureInOrder(run.day, stops, ctx.club.timeZone);
      const removed = before.filter((stop) => !stops.some(({ id }) => id === stop.id));
      ensureMayRemove(ctx, 'runs.route:delete', removed);
      await ensureStillServed(tx, run.id, stops, before);

      await tx.remove(StopEntity, removed);
      const marks = marksAfter({ run, stops: before }, stops, randomUUID);
      const rows = stops.map((stop, position) => ({
        ...stop,
        ...marks[position],
        position,
        runId: run.id,
      }));
      const stored = await tx.find(StopEntity, { runId: run.id });
      await tx.updateMany(
        StopEntity,
        stored.map((stop) => ({
          before: stop,
          values: rows.find(({ id }) => id === stop.id) ?? {},
        })),
      );
      const added = rows.filter(({ id }) => !id);
      await tx.insertMany(StopEntity, added);
      const after = await stopsOf(tx, [run.id]);
      await keepJourneys(tx, run.id, before, after);
      return { ...(await this.schedule.retime(tx, run, {}, before)), stops: after };
    });
  }
}
