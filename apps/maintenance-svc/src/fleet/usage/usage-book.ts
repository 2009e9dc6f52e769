import {
  METRES_PER_KM,
  MINUTES_PER_HOUR,
  type Amounts,
  type Meter,
} from '@remise/contracts/maintenance/meters';
import { sql, type Reader } from '@remise/service';
import { ComponentEntity } from '../components/component.entity';
import { containmentsOf, type Subjects } from '../components/tree';
import { Ledger, OPENING_HOLDS_MS } from './ledger.rules';
import { ReadingEntity, RunUsageEntity } from './usage.entities';

const YEAR_MS = 365 * 86_400_000;
const NOTHING: Amounts = { metres: 0, minutes: 0 };

/** A time that a component spent in a vehicle. */
export interface Stint {
  readonly vehicleId: string;
  readonly from: string;
  readonly to: string | null;
}

export const less = (a: Amounts, b: Amounts): Amounts => ({
  metres: a.metres - b.metres,
  minutes: a.minutes - b.minutes,
});
const plus = (a: Amounts, b: Amounts): Amounts => ({
  metres: a.metres + b.metres,
  minutes: a.minutes + b.minutes,
});

function ledgersOf(
  vehicleId: string,
  readings: readonly ReadingEntity[],
  runs: readonly RunUsageEntity[],
): Record<keyof Amounts, Ledger> {
  const trips = runs.flatMap(({ startedAt, vehicles }) =>
    vehicles
      .filter((row) => row.vehicleId === vehicleId)
      .map((row) => ({ ...row, at: Date.parse(startedAt) })),
  );
  const ledger = (meter: Meter, key: keyof Amounts, factor: number): Ledger =>
    new Ledger(
      readings
        .filter((row) => row.vehicleId === vehicleId && row.meter === meter)
        .map(({ at, value, isNewMeter }) => ({
          at: Date.parse(at),
          value: value * factor,
          isNewMeter,
        })),
      trips.map((trip) => ({ at: trip.at, amount: trip[key] })),
    );
  return {
    metres: ledger('km', 'metres', METRES_PER_KM),
    minutes: ledger('hours', 'minutes', MINUTES_PER_HOUR),
  };
}

/**
 * What some vehicles and components had run at any moment. It is worked out from readings, closed
 * runs and fittings each time, so the order in which those were entered never matters.
 */
export class UsageBook {
  private constructor(
    readonly components: ReadonlyMap<string, ComponentEntity>,
    private readonly stints: ReadonlyMap<string, Stint[]>,
    private readonly ledgers: ReadonlyMap<string, Record<keyof Amounts, Ledger>>,
    private readonly runs: readonly RunUsageEntity[],
  ) {}

  static async open(
    reader: Reader,
    { vehicleIds = [], componentIds = [] }: Subjects,
  ): Promise<UsageBook> {
    const hasComponents = componentIds.length > 0;
    const components = hasComponents
      ? await reader.find(ComponentEntity, { id: componentIds })
      : [];
    const stints = new Map(components.map(({ id }): [string, Stint[]] => [id, []]));
    const carriers = new Set(vehicleIds);
    for (const { componentId, vehicleId, from, to } of hasComponents
      ? await containmentsOf(reader, componentIds)
      : []) {
      if (vehicleId === null) continue;
      stints.get(componentId)?.push({ vehicleId, from, to });
      carriers.add(vehicleId);
    }
    const ids = [...carriers];
    const readings = await reader.find(ReadingEntity, { vehicleId: ids, voided: false });
    const runs = await reader.find(RunUsageEntity, sql`t.vehicle_ids && ${ids}::uuid[]`);
    const ledgers = new Map(ids.map((id) => [id, ledgersOf(id, readings, runs)]));
    return new UsageBook(new Map(components.map((row) => [row.id, row])), stints, ledgers, runs);
  }

  /** The lifetime total of a vehicle or a component; without a moment, all that is recorded. */
  totalOf(id: string, moment = Infinity): Amounts {
    const component = this.components.get(id);
    if (!component) {
      const ledgers = this.ledgers.get(id);
      return ledgers
        ? { metres: ledgers.metres.totalAt(moment), minutes: ledgers.minutes.totalAt(moment) }
        : NOTHING;
    }
    const initial = {
      metres: component.initialKm * METRES_PER_KM,
      minutes: component.initialHours * MINUTES_PER_HOUR,
    };
    return this.stintsOf(id).reduce((sum, stint) => plus(sum, this.during(stint, moment)), initial);
  }

  /** Whether a total rests on records from that time, and not on a later first reading. */
  isKnownAt(id: string, key: keyof Amounts, moment: number): boolean {
    const component = this.components.get(id);
    if (!component) return this.ledgers.get(id)?.[key].isKnownAt(moment) ?? true;
    const recordedAt = Date.parse(this.stintsOf(id)[0]?.from ?? component.createdAt);
    return this.totalOf(id, -Infinity)[key] === 0 || moment >= recordedAt - OPENING_HOLDS_MS;
  }

  /** The last 365 days of a vehicle, or of the vehicle that a component is in now. */
  yearlyOf(id: string, now: number): Amounts {
    const vehicleId = this.components.has(id) ? this.components.get(id)?.vehicleId : id;
    return vehicleId
      ? less(this.totalOf(vehicleId), this.totalOf(vehicleId, now - YEAR_MS))
      : NOTHING;
  }

  stintsOf(componentId: string): readonly Stint[] {
    return this.stints.get(componentId) ?? [];
  }

  /** A run that starts at the very moment of a swap belongs to what was fitted then. */
  during({ vehicleId, from, to }: Stint, until = Infinity): Amounts {
    const start = Date.parse(from) - 1;
    const end = Math.min(until, to === null ? Infinity : Date.parse(to) - 1);
    return end <= start
      ? NOTHING
      : less(this.totalOf(vehicleId, end), this.totalOf(vehicleId, start));
  }

  daysInUse(id: string): number {
    const tookPart = ({ vehicleIds, startedAt }: RunUsageEntity): boolean =>
      vehicleIds.includes(id) ||
      this.stintsOf(id).some(
        ({ vehicleId, from, to }) =>
          vehicleIds.includes(vehicleId) && from <= startedAt && (to === null || startedAt < to),
      );
    return new Set(this.runs.filter(tookPart).map(({ day }) => day)).size;
  }
}
