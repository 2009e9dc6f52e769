import { compareNames } from '@remise/contracts';
import type { Share, YearReport } from '@remise/contracts/operations/closing';
import type { Figures } from '../closing/closing.rules';
import { groupedBy, sum } from '../../master-data/directory/lists';

export interface ClosedRun extends Figures {
  readonly day: string;
  readonly operatorName: string;
}

type Totals = Omit<Share, 'name'>;

function groups<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const itemsOf = groupedBy(items, keyOf);
  return [...new Set(items.map(keyOf))].map((key) => itemsOf(key) as [Item, ...Item[]]);
}

const furthestFirst = (a: Share, b: Share): number =>
  b.metres - a.metres || compareNames(a.name, b.name);

/** A train goes as far, and runs as long, as the vehicle that did most. */
function totalsOf(runs: readonly ClosedRun[]): Totals {
  const most = (key: 'metres' | 'minutes'): number =>
    sum(runs, ({ vehicles }) => Math.max(0, ...vehicles.map((vehicle) => vehicle[key])));
  return { runs: runs.length, metres: most('metres'), minutes: most('minutes') };
}

/** A guest is a new record on each run, and so is known by its name. `runs` are in order of days. */
function byVehicle(runs: readonly ClosedRun[]): Share[] {
  const lines = runs.flatMap(({ vehicles }) => vehicles).reverse();
  return groups(lines, ({ guest, name, vehicleId }) => (guest ? name : vehicleId))
    .map((own) => ({
      name: own[0].name,
      runs: own.length,
      metres: sum(own, ({ metres }) => metres),
      minutes: sum(own, ({ minutes }) => minutes),
    }))
    .sort(furthestFirst);
}

export function yearReport(year: number, runs: readonly ClosedRun[]): Required<YearReport> {
  const total = (key: 'passengers' | 'coalKg' | 'oilLitres' | 'waterLitres', of = runs): number =>
    sum(of, (run) => run[key]);
  const crew = runs.flatMap((run) => run.crew);
  const inMonth = groupedBy(runs, ({ day }) => Number(day.slice(5, 7)));
  const trains = runs.filter(({ vehicles }) => vehicles.length > 0);
  return {
    year,
    ...totalsOf(runs),
    passengers: total('passengers'),
    coalKg: total('coalKg'),
    oilLitres: total('oilLitres'),
    waterLitres: total('waterLitres'),
    crewMinutes: sum(crew, ({ minutes }) => minutes),
    months: Array.from({ length: 12 }, (_, index) => {
      const own = inMonth(index + 1);
      return { month: index + 1, ...totalsOf(own), passengers: total('passengers', own) };
    }),
    vehicles: byVehicle(runs),
    operators: groups(trains, ({ operatorName }) => operatorName)
      .map((own) => ({ name: own[0].operatorName, ...totalsOf(own), vehicles: byVehicle(own) }))
      .sort(furthestFirst),
    functions: groups(crew, ({ functionName }) => functionName)
      .map((own) => ({ name: own[0].functionName, minutes: sum(own, ({ minutes }) => minutes) }))
      .sort((a, b) => b.minutes - a.minutes),
  };
}
