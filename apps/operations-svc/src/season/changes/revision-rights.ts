import { isDeepStrictEqual } from 'node:util';
import { COPY_RIGHTS } from '@remise/contracts/operations/runs';
import type { ClubRecord, Context } from '@remise/service';
import { pick } from '../../master-data/directory/lists';
import type { Revision, RunContents } from '../../planning/itinerary/run-contents';
import { differingAspects, marksOf } from '../../planning/revisions/blueprint';
import { ensureMayRemove } from '../../planning/runs/run-parts';

/** The active records among `these` that are not active among `those`. */
const without = <Row extends ClubRecord>(these: readonly Row[], those: readonly Row[]): Row[] =>
  these.filter((row) => row.active && !those.some(({ id, active }) => active && id === row.id));

/** A run's first form, with its two ends, is covered by the right to create it. */
function ensureMayCreate(ctx: Context, { stops, entries, guests, duties }: RunContents): void {
  ctx.require('runs:create');
  if (
    stops.length > 2 ||
    stops.some(({ arrival, departure, metres }) => arrival ?? departure ?? metres)
  )
    ctx.require(COPY_RIGHTS.route);
  if (entries.length > 0) ctx.require(COPY_RIGHTS.consist);
  if (guests.length > 0) ctx.require(COPY_RIGHTS['guest-vehicles']);
  if (duties.length > 0) ctx.require(COPY_RIGHTS.crew);
}

/** A change to many runs needs every right that it would need on the runs' own tabs. */
export function ensureMayRevise(ctx: Context, { before, after }: Revision): void {
  if (!before) return ensureMayCreate(ctx, after);
  const aspects = differingAspects(marksOf(before), marksOf(after));
  for (const aspect of aspects) ctx.require(`runs.${aspect}:edit`);
  // A path that is to be ordered again follows from the move, and is nobody's entry.
  const own = aspects.includes('route')
    ? (['startTime', 'endTime'] as const)
    : (['pathState', 'paths'] as const);
  if (!isDeepStrictEqual(pick(before.run, own), pick(after.run, own)))
    ctx.require('runs.details:edit');
  if (before.run.active !== after.run.active) ensureMayRemove(ctx, 'runs:delete', [before.run]);
  ensureMayRemove(ctx, 'runs.route:delete', without(before.stops, after.stops));
  ensureMayRemove(ctx, 'runs.crew:delete', without(before.duties, after.duties));
  ensureMayRemove(ctx, 'runs.guest-vehicles:delete', without(before.guests, after.guests));
  if (without(after.duties, before.duties).length > 0) ctx.require(COPY_RIGHTS.crew);
  if (!isDeepStrictEqual(before.guests, after.guests)) ctx.require(COPY_RIGHTS['guest-vehicles']);
}
