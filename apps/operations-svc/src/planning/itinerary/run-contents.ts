import type { Reader } from '@remise/service';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { groupedBy, idsOf } from '../../master-data/directory/lists';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { GuestVehicleEntity } from '../guest-vehicles/guest-vehicle.entity';
import { stopsOf, type NamedStop } from '../route/named-stops';
import type { RunEntity } from '../runs/run.entity';

/** The records that make a run's route and train. */
export interface TrainParts {
  readonly run: RunEntity;
  readonly stops: NamedStop[];
  readonly guests: GuestVehicleEntity[];
  readonly entries: ConsistEntryEntity[];
}

/** All the records of a run's plan. The duties include the inactive ones. */
export interface RunContents extends TrainParts {
  readonly duties: DutyEntity[];
}

/** A run as it is and as it would be. A new one has no `before`. */
export interface Revision {
  readonly before?: RunContents;
  readonly after: RunContents;
}

const byRun = <Part extends { runId: string }>(parts: readonly Part[]): ((id: string) => Part[]) =>
  groupedBy(parts, ({ runId }) => runId);

export async function partsOf(
  reader: Reader,
  runs: readonly RunEntity[],
  withUnusedGuests = false,
): Promise<TrainParts[]> {
  if (runs.length === 0) return [];
  const runId = idsOf(runs);
  const stops = byRun(await stopsOf(reader, runId));
  const found = await reader.find(ConsistEntryEntity, { runId }, 'position');
  const hasGuests = withUnusedGuests || found.some(({ guest }) => guest);
  const guests = byRun(
    hasGuests ? await reader.find(GuestVehicleEntity, { runId, active: true }) : [],
  );
  const entries = byRun(found);
  return runs.map((run) => ({
    run,
    stops: stops(run.id),
    guests: guests(run.id),
    entries: entries(run.id),
  }));
}

export async function contentsOf(
  reader: Reader,
  runs: readonly RunEntity[],
): Promise<RunContents[]> {
  if (runs.length === 0) return [];
  const duties = byRun(await reader.find(DutyEntity, { runId: idsOf(runs) }));
  const parts = await partsOf(reader, runs, true);
  return parts.map((part) => ({ ...part, duties: duties(part.run.id) }));
}
