import { endOfDay, formatDay } from '@remise/contracts';
import { releaseProblems as problems } from '@remise/contracts/maintenance/release-problems';
import type { ReleaseStep } from '@remise/contracts/maintenance/releases';
import { sql, type Reader } from '@remise/service';
import { blockersOn, worksWaitingOn } from '../availability/state-on-day';
import { treeOf } from '../../fleet/components/tree';
import { UsageBook } from '../../fleet/usage/usage-book';
import type { VehicleEntity } from '../../fleet/vehicles/vehicle.entity';
import { isOfVehicle } from '../../works/works/work-access';
import { WorkEntity } from '../../works/works/work.entity';
import type { Basis, WorkLine } from './release.entity';

/** A step on its day, with the day on which the vehicle had been taken out of service before it. */
interface Signing {
  readonly step: ReleaseStep;
  readonly day: string;
  readonly outOfServiceSince: string | null;
}

const lineOf = ({ number, title, doneOn, result, closedByName }: WorkLine): WorkLine => ({
  number,
  title,
  doneOn,
  result,
  closedByName,
});

/** What a step rests on. Nobody signs for a day on which a work blocked or maintenance was overdue. */
export async function checkedBasis(
  reader: Reader,
  vehicle: VehicleEntity,
  { step, day, outOfServiceSince }: Signing,
): Promise<Basis> {
  const { today, club } = reader.ctx;
  const isOut = outOfServiceSince !== null;
  const [hindrance] = step === 'taken-out' ? [] : await blockersOn(reader, vehicle, day, isOut);
  if (hindrance)
    throw day === today
      ? problems.hindered({ reason: hindrance.text })
      : problems.hinderedThen({ reason: hindrance.text, day: formatDay(day) });

  const done = await reader.find(
    WorkEntity,
    sql`${isOfVehicle(vehicle.id)} AND t.active AND NOT t.withdrawn AND t.done_on BETWEEN ${outOfServiceSince} AND ${day}`,
    'number',
  );
  const waiting = await worksWaitingOn(reader, vehicle.id, day, isOut);
  const book = await UsageBook.open(reader, { vehicleIds: [vehicle.id] });
  const tree = await treeOf(reader, vehicle.id, day);
  // Names such as "Achslager 1" repeat within a vehicle, so each goes with what holds it.
  const critical = tree.flatMap(({ name, depth, safetyCritical, serialNumber = '' }, index) => {
    if (!safetyCritical) return [];
    const holder = tree.findLast((node, at) => at < index && node.depth < depth);
    return { name: holder ? `${holder.name} › ${name}` : name, serialNumber };
  });
  return {
    vehicleName: vehicle.name,
    evn: vehicle.evn,
    ...book.totalOf(vehicle.id, Date.parse(endOfDay(day, club.timeZone))),
    worksDone: done.map(lineOf),
    worksOpen: waiting.map((work) =>
      lineOf({ ...work, doneOn: null, result: '', closedByName: '' }),
    ),
    criticalComponents: critical,
  };
}
