import { Injectable } from '@nestjs/common';
import { recordProblems } from '@remise/contracts';
import { changeProblems } from '@remise/contracts/operations/run-changes';
import { Directory, type Reader } from '@remise/service';
import { placesById } from '../../master-data/places/place-options';
import { Plans } from '../../planning/itinerary/plans.service';
import type { Stock } from '../../planning/revisions/apply-blueprint';
import type { Blueprint } from '../../planning/revisions/blueprint';

function usable<Entry extends { name: string; active: boolean }>(entry: Entry | undefined): Entry {
  if (!entry) throw recordProblems.unknownReference();
  if (!entry.active) throw changeProblems.inactive({ name: entry.name });
  return entry;
}

/** Looks up the places, vehicles and functions that blueprints name, as they are today. */
@Injectable()
export class Stocks {
  constructor(
    private readonly plans: Plans,
    private readonly directory: Directory,
  ) {}

  async of(reader: Reader, blueprints: readonly Partial<Blueprint>[]): Promise<Stock> {
    const { ctx } = reader;
    const entries = blueprints.flatMap(({ consist }) => consist?.entries ?? []);
    const places = await placesById(
      reader,
      blueprints.flatMap(({ route, crew = [] }) => [...(route?.stops ?? []), ...crew]),
    );
    const [vehicles, functions] = await Promise.all([
      this.plans.fleetVehicles(
        ctx,
        entries.flatMap(({ guest, vehicle }) => (guest ? [] : vehicle)),
      ),
      this.directory.byId(
        ctx,
        'functions',
        blueprints.flatMap(({ crew = [] }) => crew.map(({ functionId }) => functionId)),
      ),
    ]);
    return {
      placeName: (id) => usable(places.get(id)).name,
      vehicle: (id) => usable(vehicles.find((vehicle) => vehicle.id === id)),
      ensureFunction: (id) => void usable(functions.get(id)),
    };
  }
}
