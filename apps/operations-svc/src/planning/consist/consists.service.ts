import { Injectable } from '@nestjs/common';
import { pageFrom, type ById, type InputOf, type Page } from '@remise/contracts';
import { fleet } from '@remise/contracts/maintenance/fleet';
import { consistProblems, type consist } from '@remise/contracts/operations/consist';
import type { Consist, VehicleOption } from '@remise/contracts/operations/consist';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { askAhead, Bus, Store, type Context } from '@remise/service';
import { GuestVehicleEntity } from '../guest-vehicles/guest-vehicle.entity';
import { Plans } from '../itinerary/plans.service';
import { StopEntity } from '../route/stop.entity';
import { RunEntity } from '../runs/run.entity';
import { daysInUse } from '../schedule/schedule.rules';
import { Schedule } from '../schedule/schedule.service';
import { ConsistEntryEntity } from './consist-entry.entity';
import { lacksApproval, placeEntries } from './consist.rules';
import { saveEntries } from './save-entries';

function together<Own, Guest>(
  own: readonly Own[],
  guests: readonly Guest[],
): ((Own | Guest) & { guest: boolean })[] {
  return [
    ...guests.map((vehicle) => ({ ...vehicle, guest: true })),
    ...own.map((vehicle) => ({ ...vehicle, guest: false })),
  ];
}

/** Forms a run’s train, and says which vehicles could join it. */
@Injectable()
export class Consists {
  constructor(
    private readonly store: Store,
    private readonly bus: Bus,
    private readonly plans: Plans,
    private readonly schedule: Schedule,
  ) {}

  async get(ctx: Context, { id }: ById): Promise<Consist> {
    const { run, stops, formations } = await this.plans.one(this.store.read(ctx), id);
    return {
      ...run,
      stops,
      vehicles: formations[0]?.vehicles ?? [],
      changes: formations.flatMap(({ stopId, vehicles }) => (stopId ? { stopId, vehicles } : [])),
    };
  }

  async set(ctx: Context, input: InputOf<typeof consist.set>): Promise<Consist> {
    const wanted = [input, ...input.changes].flatMap(({ vehicles }) => vehicles);
    const own = await this.plans.fleetVehicles(
      ctx,
      wanted.map(({ vehicleId }) => vehicleId),
    );
    const joining = (entries: readonly ConsistEntryEntity[]): string[] =>
      own.flatMap(({ id }) => (entries.some(({ vehicleId }) => vehicleId === id) ? [] : id));
    const reader = this.store.read(ctx);
    await askAhead(ctx, async () => {
      const entries = await reader.find(ConsistEntryEntity, { runId: input.id });
      await this.schedule.checkLoans(
        reader,
        await reader.get(RunEntity, input.id),
        joining(entries),
      );
    });
    await this.store.write(ctx, async (tx) => {
      const run = await this.schedule.open(tx, input);
      const runId = run.id;
      const before = await tx.find(ConsistEntryEntity, { runId });
      const alreadyIn = before.map(({ vehicleId }) => vehicleId);
      const entries = placeEntries(
        input,
        (await tx.find(StopEntity, { runId }, 'position')).map(({ id }) => id),
        together(own, await tx.find(GuestVehicleEntity, { runId })),
        alreadyIn,
      );
      if (run.kind === 'event' && entries.length > 0) throw runProblems.eventWithTrain();
      const { trainCategory: category = run.trainCategory } = input;
      const barred = entries.find(({ snapshot }) => lacksApproval(snapshot, category))?.snapshot;
      if (barred && category !== run.trainCategory)
        throw consistProblems.notApproved({ name: barred.name, category }).at('trainCategory');

      await tx.update(RunEntity, run, { trainCategory: category });
      await saveEntries(tx, runId, before, entries);
      await this.schedule.checkVehicles(tx, run);
      await this.schedule.checkLoans(tx, run, joining(before));
    });
    return this.get(ctx, input);
  }

  async vehicleOptions(
    ctx: Context,
    query: InputOf<typeof consist.vehicleOptions>,
  ): Promise<Page<VehicleOption>> {
    const reader = this.store.read(ctx);
    const run = await reader.get(RunEntity, query.id);
    const guests = await reader.list(
      GuestVehicleEntity,
      { ...query, sort: 'name', offset: 0, limit: 200, inactive: false },
      { search: ['name'], where: { runId: run.id } },
    );
    const own = await this.bus.call(ctx, fleet.vehicles, { q: query.q });
    const { items, total } = pageFrom(together(own, guests.items), query);

    const ids = items.filter(({ guest }) => !guest).map(({ id }) => id);
    const days = daysInUse(run, ctx.club.timeZone);
    const [inUse, answers] = await Promise.all([
      this.schedule.doubleUses(
        reader,
        run,
        items.map(({ id }) => id),
      ),
      this.bus.call(ctx, fleet.availability, {
        questions: ids.map((vehicleId) => ({ vehicleId, ...days })),
      }),
    ]);
    const obstacleOf = (id: string): string =>
      inUse.get(id)?.details(ctx.language).detail ??
      answers.find(({ vehicleId }) => vehicleId === id)?.hindrances.find(({ blocking }) => blocking)
        ?.text[ctx.language] ??
      '';
    return { items: items.map((item) => ({ ...item, obstacle: obstacleOf(item.id) })), total };
  }
}
