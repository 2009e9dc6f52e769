import { Injectable } from '@nestjs/common';
import type { Problem } from '@remise/contracts';
import { routeProblems } from '@remise/contracts/operations/route';
import { runProblems } from '@remise/contracts/operations/run-problems';
import { Directory, type Reader } from '@remise/service';
import { distinct, groupedBy, idsOf } from '../../master-data/directory/lists';
import type { ConsistEntryEntity } from '../consist/consist-entry.entity';
import { partsOf, type Revision, type TrainParts } from '../itinerary/run-contents';
import { ReservationEntity } from '../reservations/reservation.entity';
import { displacedStop } from '../route/route.rules';
import type { RunEntity } from '../runs/run.entity';
import { takesPlace } from '../runs/runs.rules';
import { describeClash, doubleDuties, runsDuring } from '../schedule/clashes';
import { daysInUse, overlap, type Span } from '../schedule/schedule.rules';
import { Schedule, takesMoreDays } from '../schedule/schedule.service';

/** Why one of many runs cannot be as it is wanted. */
export interface Conflict {
  readonly run: Pick<RunEntity, 'day' | 'title'>;
  readonly problem: Problem;
}

/** A guest is a record of each run, and is recognised by its EVN, or by its name and owner. */
function identitiesOf({ guests }: TrainParts, { vehicleId }: ConsistEntryEntity): string[] {
  const guest = guests.find(({ id }) => id === vehicleId);
  return guest
    ? [guest.evn || [], `${guest.name}\n${guest.owner}`.toLowerCase()].flat()
    : [vehicleId];
}

const isSameTime = (a: Span, b: Span): boolean =>
  a.startsAt === b.startsAt && a.endsAt === b.endsAt;

/** A run that did not take place held nothing. */
const heldBefore = ({ before }: Revision): Revision['before'] =>
  before && takesPlace(before.run) ? before : undefined;

/** Each vehicle once: all of them, or else those that the run did not have. */
function vehiclesClaimed(
  revision: Revision,
  keepsItsClaim: (before: RunEntity) => boolean,
): ConsistEntryEntity[] {
  const before = heldBefore(revision);
  const held =
    before && keepsItsClaim(before.run) ? before.entries.map(({ vehicleId }) => vehicleId) : [];
  const entries = revision.after.entries.filter(({ vehicleId }) => !held.includes(vehicleId));
  return [...new Map(entries.map((entry) => [entry.vehicleId, entry])).values()];
}

async function doubleVehicles(
  reader: Reader,
  claiming: readonly Revision[],
  givenIds: string[],
): Promise<Conflict[]> {
  const claims = claiming
    .map((revision) => ({
      ...revision.after,
      claimed: vehiclesClaimed(revision, (run) => isSameTime(run, revision.after.run)),
    }))
    .filter(({ claimed }) => claimed.length > 0);
  const stored = await partsOf(
    reader,
    await runsDuring(
      reader,
      claims.map(({ run }) => run),
      givenIds,
    ),
  );
  const all = [...stored, ...claiming.map(({ after }) => after)];
  return claims.flatMap((own) =>
    all
      .filter(({ run }) => run !== own.run && overlap(run, own.run))
      .flatMap((other) => {
        const taken = new Set(other.entries.flatMap((entry) => identitiesOf(other, entry)));
        return own.claimed
          .filter((entry) => identitiesOf(own, entry).some((identity) => taken.has(identity)))
          .map(({ name }) => ({
            run: own.run,
            problem: runProblems.vehicleInUse(describeClash(reader.ctx, name, other.run)),
          }));
      }),
  );
}

async function displacedBookings(
  reader: Reader,
  revisions: readonly Revision[],
): Promise<Conflict[]> {
  const rerouted = revisions.flatMap(({ before, after }) =>
    before && idsOf(before.stops).join() !== idsOf(after.stops).join() ? { before, after } : [],
  );
  if (rerouted.length === 0) return [];
  const runId = rerouted.map(({ after }) => after.run.id);
  const bookingsOf = groupedBy(
    await reader.find(ReservationEntity, { runId, active: true }),
    (one) => one.runId,
  );
  return rerouted.flatMap(({ before, after: { run, stops } }) => {
    const displaced = displacedStop(idsOf(stops), bookingsOf(run.id), []);
    const name = before.stops.find(({ id }) => id === displaced)?.name;
    return displaced ? { run, problem: routeProblems.stopInUse({ name }) } : [];
  });
}

/** What `Schedule` refuses for one run, for many at once and before anything is written. */
@Injectable()
export class Claims {
  constructor(
    private readonly schedule: Schedule,
    private readonly directory: Directory,
  ) {}

  async conflictsOf(reader: Reader, revisions: readonly Revision[]): Promise<Conflict[]> {
    const claiming = revisions.filter(({ after }) => takesPlace(after.run));
    return [
      ...(await doubleVehicles(
        reader,
        claiming,
        revisions.map(({ after }) => after.run.id),
      )),
      ...(await this.lentVehicles(reader, claiming)),
      ...(await this.busyPeople(reader, claiming, revisions)),
      ...(await displacedBookings(reader, revisions)),
    ];
  }

  private async lentVehicles({ ctx }: Reader, claiming: readonly Revision[]): Promise<Conflict[]> {
    const zone = ctx.club.timeZone;
    const asked = claiming.flatMap((revision) => {
      const { run } = revision.after;
      const days = daysInUse(run, zone);
      return vehiclesClaimed(revision, (before) => !takesMoreDays(before, run, zone))
        .filter(({ guest }) => !guest)
        .map(({ vehicleId }) => ({ run, question: { vehicleId, ...days } }));
    });
    const refusals = await this.schedule.loans(
      ctx,
      asked.map(({ question }) => question),
    );
    return asked.flatMap(({ run }, index) => {
      const problem = refusals[index];
      return problem ? { run, problem } : [];
    });
  }

  private async busyPeople(
    reader: Reader,
    claiming: readonly Revision[],
    all: readonly Revision[],
  ): Promise<Conflict[]> {
    const moved = claiming.flatMap((revision) =>
      revision.after.duties.filter(
        (duty) =>
          !heldBefore(revision)?.duties.some(
            (old) => old.id === duty.id && old.active && isSameTime(old, duty),
          ),
      ),
    );
    const given = all.map(({ after }) => after);
    const doubles = await doubleDuties(reader, moved, given);
    const nameOf = await this.directory.names(
      reader.ctx,
      'people',
      distinct(doubles.map(({ duty }) => duty.userId)),
    );
    return doubles.map(({ duty, clash }) => ({
      run: given.find(({ run }) => run.id === duty.runId)?.run as RunEntity,
      problem: runProblems.personBusy(describeClash(reader.ctx, nameOf(duty.userId), clash)),
    }));
  }
}
