import { DEFAULT_TIME_ZONE, addToDay, dayOf } from '@remise/contracts';
import type { ApiClient, Option, RequestOf } from '@remise/contracts';
import { functions } from '@remise/contracts/identity/functions';
import { users } from '@remise/contracts/identity/users';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { consist, type Consist } from '@remise/contracts/operations/consist';
import { crew, type Duty } from '@remise/contracts/operations/crew';
import { places } from '@remise/contracts/operations/places';
import { route, type Route } from '@remise/contracts/operations/route';
import { runs, type Run } from '@remise/contracts/operations/runs';

type NewVehicle = Partial<RequestOf<typeof vehicles.create>>;
type NewStop = Partial<RequestOf<typeof route.set>['stops'][number]>;
interface Identified {
  readonly id: string;
}

export const inDays = (days: number): string =>
  addToDay(dayOf(new Date(), DEFAULT_TIME_ZONE), { days });

/** Builds what tests of runs need in an empty club: a line from Au over Berg to Chur, and its stock. */
export class Railway {
  private count = 0;

  private constructor(
    readonly api: ApiClient,
    readonly placeIds: readonly string[],
    private readonly jobs: readonly Option[],
  ) {}

  static async of(api: ApiClient): Promise<Railway> {
    const line = await Promise.all(
      ['Au', 'Berg', 'Chur'].map((name) => api.call(places.create, { name })),
    );
    const { items } = await api.call(functions.list, {});
    return new Railway(
      api,
      line.map(({ id }) => id),
      items,
    );
  }

  /** One of a new club's functions. A Zugbegleiter needs no certificate, and a Heizer one. */
  job(wanted = 'Zugbegleiter'): string {
    return this.jobs.find(({ name }) => name === wanted)?.id ?? '';
  }

  engine(values: NewVehicle = {}): Promise<Option> {
    return this.coach({
      name: `Lok ${++this.count}`,
      kind: 'steam',
      weightKg: 40_000,
      brakeWeightPKg: 30_000,
      seatsSecond: 0,
      ...values,
    });
  }

  coach(values: NewVehicle = {}): Promise<Option> {
    const usual = {
      kind: 'coach',
      weightKg: 20_000,
      brakeWeightPKg: 21_000,
      seatsSecond: 40,
    } as const;
    return this.api.call(vehicles.create, { name: `Wagen ${++this.count}`, ...usual, ...values });
  }

  /** A member without an account. */
  async member(...jobs: string[]): Promise<Option> {
    const lastName = `Mitglied ${++this.count}`;
    const { id } = await this.api.call(users.create, { firstName: 'Test', lastName });
    await this.qualify({ id }, ...jobs);
    return { id, name: `Test ${lastName}` };
  }

  async qualify({ id }: Identified, ...jobs: string[]): Promise<void> {
    const { version } = await this.api.call(users.get, { id });
    const functionIds = (jobs.length > 0 ? jobs : [undefined]).map((name) => this.job(name));
    await this.api.call(users.setFunctions, { id, version, functionIds });
  }

  run(values: Partial<RequestOf<typeof runs.create>> = {}): Promise<Run> {
    const [fromPlaceId, , toPlaceId] = this.placeIds;
    const usual = { title: `Fahrt ${++this.count}`, day: inDays(30), fromPlaceId, toPlaceId };
    return this.api.call(runs.create, { ...usual, ...values });
  }

  /** The run's id with its present version. */
  async latest({ id }: Identified): Promise<{ id: string; version: number }> {
    return { id, version: (await this.api.call(runs.get, { id })).version };
  }

  /** A new route that calls at Au, Berg and Chur, unless a stop names another place. */
  async setStops(run: Identified, stops: readonly NewStop[]): Promise<Route> {
    return this.api.call(route.set, {
      ...(await this.latest(run)),
      stops: stops.map((stop, index) => ({ placeId: this.placeIds[index] ?? '', ...stop })),
    });
  }

  async setTrain(
    run: Identified,
    train: readonly Identified[],
    changes: Record<string, readonly Identified[]> = {},
  ): Promise<Consist> {
    const entries = (list: readonly Identified[]): { vehicleId: string }[] =>
      list.map(({ id }) => ({ vehicleId: id }));
    return this.api.call(consist.set, {
      ...(await this.latest(run)),
      vehicles: entries(train),
      changes: Object.entries(changes).map(([stopId, list]) => ({
        stopId,
        vehicles: entries(list),
      })),
    });
  }

  /** `times` reads like `08:00-12:00`. */
  duty(
    run: Identified,
    times: string,
    values: Partial<RequestOf<typeof crew.create>> = {},
  ): Promise<Duty> {
    const [startTime, endTime] = [times.slice(0, 5), times.slice(6)];
    return this.api.call(crew.create, {
      runId: run.id,
      functionId: this.job(),
      startTime,
      endTime,
      ...values,
    });
  }

  async confirm(run: Identified): Promise<Run> {
    return this.api.call(runs.confirm, { ...(await this.latest(run)), reason: 'Test' });
  }
}
