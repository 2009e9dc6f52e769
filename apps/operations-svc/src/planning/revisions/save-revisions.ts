import { isDeepStrictEqual } from 'node:util';
import type { ClubRecord, EntityClass, Transaction, Values } from '@remise/service';
import { DutyEntity } from '../../crew/duties/duty.entity';
import { DutyOfferEntity } from '../../crew/my-runs/my-runs.entities';
import { idsOf } from '../../master-data/directory/lists';
import { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { GuestVehicleEntity } from '../guest-vehicles/guest-vehicle.entity';
import type { Revision, RunContents } from '../itinerary/run-contents';
import { keepJourneys } from '../route/route-editor.service';
import { StopEntity } from '../route/stop.entity';
import { RunEntity } from '../runs/run.entity';
import { endsOffers } from '../schedule/change-duty';

const REFERENCES = ['runId', 'stopId', 'vehicleId'] as const;

function differing<E extends ClubRecord>(before: E, after: E): Values<E> {
  const entries = Object.entries(after).filter(
    ([key, value]) => key !== 'active' && !isDeepStrictEqual(value, before[key as keyof E]),
  );
  return Object.fromEntries(entries) as Values<E>;
}

/** Writes the records of many runs, a statement for each table and kind of change. */
class Batch {
  /** The ids that new records have got, by those that they had until then. */
  readonly ids = new Map<unknown, string>();

  constructor(
    private readonly tx: Transaction,
    private readonly revisions: readonly Revision[],
  ) {}

  /** Gives the stored records that the revisions no longer have. */
  async write<E extends ClubRecord>(
    entity: EntityClass<E>,
    rowsOf: (contents: RunContents) => readonly E[],
    always = false,
  ): Promise<E[]> {
    const { tx, revisions } = this;
    const stored = new Map(
      revisions.flatMap(({ before }) => (before ? rowsOf(before) : [])).map((row) => [row.id, row]),
    );
    const wanted = revisions.flatMap(({ after }) => rowsOf(after)).map((row) => this.linked(row));
    const added = wanted.filter(({ id }) => !stored.has(id));
    const [changes, leaving]: [{ before: E; values: Values<E> }[], Set<string>] = [[], new Set()];
    for (const row of wanted) {
      const old = stored.get(row.id);
      if (!old || !stored.delete(row.id)) continue;
      const values = differing(old, row);
      const before = row.active && !old.active ? await tx.restore(entity, row.id) : old;
      if (old.active && !row.active) leaving.add(row.id);
      if (always || Object.keys(values).length > 0) changes.push({ before, values });
    }
    await tx.updateMany(entity, changes);
    if (leaving.size > 0)
      await tx.deactivateMany(entity, await tx.find(entity, { id: [...leaving] } as object));
    const inserted = await tx.insertMany(entity, added);
    for (const [index, { id }] of inserted.entries()) this.ids.set(added[index]?.id, id);
    return [...stored.values()];
  }

  private linked<E extends ClubRecord>(row: E): E {
    const links = REFERENCES.flatMap((field) => {
      const id = this.ids.get(row[field as keyof E]);
      return id ? [[field, id] as const] : [];
    });
    return { ...row, ...Object.fromEntries(links) };
  }
}

/** Saves revisions of runs that are locked. Gives the runs as they are now, in the same order. */
export async function saveRevisions(
  tx: Transaction,
  revisions: readonly Revision[],
): Promise<RunEntity[]> {
  const batch = new Batch(tx, revisions);
  // A run's version also rises when only its parts change.
  await batch.write(RunEntity, ({ run }) => [run], true);
  const stops = await batch.write<StopEntity>(StopEntity, (contents) => contents.stops);
  const guests = await batch.write(GuestVehicleEntity, (contents) => contents.guests);
  await tx.remove(
    ConsistEntryEntity,
    await batch.write(ConsistEntryEntity, ({ entries }) => entries),
  );
  await tx.remove(StopEntity, stops);
  if (guests.length > 0) await tx.deactivateMany(GuestVehicleEntity, guests);
  await batch.write(DutyEntity, ({ duties }) => duties);

  const dutyId = tx
    .changesOf(DutyEntity)
    .flatMap(({ before, after }) => (before && after && endsOffers(before, after) ? after.id : []));
  if (dutyId.length > 0)
    await tx.remove(DutyOfferEntity, await tx.find(DutyOfferEntity, { dutyId }));
  const saved = <Row extends { id: string }>(row: Row): Row => ({
    ...row,
    id: batch.ids.get(row.id) ?? row.id,
  });
  for (const { before, after } of revisions)
    if (before) await keepJourneys(tx, before.run.id, before.stops, after.stops.map(saved));

  const id = idsOf(revisions.map(({ after }) => saved(after.run)));
  const runs = new Map((await tx.find(RunEntity, { id })).map((run) => [run.id, run]));
  return id.map((one) => runs.get(one) as RunEntity);
}
