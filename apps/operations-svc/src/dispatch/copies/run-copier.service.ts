import { Injectable } from '@nestjs/common';
import { Problem, type InputOf, type OutputOf } from '@remise/contracts';
import type { VehicleData } from '@remise/contracts/operations/consist';
import { refusalOn } from '@remise/contracts/operations/run-problems';
import { COPY_RIGHTS, tabsLeftOut, type runs } from '@remise/contracts/operations/runs';
import { Store, askAhead, type Context, type Reader } from '@remise/service';
import { contentsOf, type Revision, type RunContents } from '../../planning/itinerary/run-contents';
import { newRun, type Stock } from '../../planning/revisions/apply-blueprint';
import { activeDutiesOf, blueprintOf, type Blueprint } from '../../planning/revisions/blueprint';
import { Claims } from '../../planning/revisions/claims.service';
import { saveRevisions } from '../../planning/revisions/save-revisions';
import { RunEntity } from '../../planning/runs/run.entity';
import { Schedule } from '../../planning/schedule/schedule.service';

type Wish = InputOf<typeof runs.copy>;

const NO_DETAILS = { description: '', customerId: null, operatorId: null, trainNumbers: '' };
const BARE_STOP = {
  arrival: null,
  departure: null,
  metres: null,
  note: '',
  gradientPermille: null,
  requiredRatio: null,
  requiredHoldingKn: null,
  manager: '',
  trainNumber: '',
};

/** What a copy takes along: only the tabs that the person may write. Never bookings or a closing. */
function permitted(ctx: Context, { details, route, consist, crew }: Blueprint): Blueprint {
  const may = (tab: keyof typeof COPY_RIGHTS): boolean => ctx.can(COPY_RIGHTS[tab]);
  // The two ends are part of the first form, which the right to create a run covers.
  const ends = route.stops.filter((_, index) => index === 0 || index === route.stops.length - 1);
  return {
    details: may('details') ? details : { ...details, ...NO_DETAILS },
    route: may('route')
      ? route
      : { ...route, stops: ends.map(({ placeId }) => ({ ...BARE_STOP, placeId })) },
    consist: {
      trainCategory: may('consist') ? consist.trainCategory : 'A',
      guests: may('guest-vehicles') ? consist.guests : [],
      entries: consist.entries.filter(
        ({ at, guest }) =>
          may('consist') && (at === null || may('route')) && (!guest || may('guest-vehicles')),
      ),
    },
    crew: may('crew') ? crew : [],
  };
}

/** A copy has whatever its original has, also a place or vehicle that has become inactive. */
const stockOf = ({ stops, entries }: RunContents): Stock => ({
  placeName: (id) => stops.find(({ placeId }) => placeId === id)?.name ?? '',
  vehicle: (id) => entries.find(({ vehicleId }) => vehicleId === id)?.snapshot as VehicleData,
  ensureFunction: () => undefined,
});

/** Copies a run to other days. */
@Injectable()
export class RunCopier {
  constructor(
    private readonly store: Store,
    private readonly schedule: Schedule,
    private readonly claims: Claims,
  ) {}

  /** All copies or none, so that a refused series can simply be sent again without the bad day. */
  async copy(ctx: Context, wish: Wish): Promise<OutputOf<typeof runs.copy>> {
    await askAhead(ctx, () => this.checkedCopies(this.store.read(ctx), wish));
    return this.store.write(ctx, async (tx) => {
      await this.schedule.lock(tx);
      const items = await saveRevisions(tx, await this.checkedCopies(tx, wish));
      return { items, leftOut: tabsLeftOut((permission) => ctx.can(permission)) };
    });
  }

  private async checkedCopies(reader: Reader, { id, days, withPeople }: Wish): Promise<Revision[]> {
    const { ctx } = reader;
    const [original] = (await contentsOf(reader, [await reader.get(RunEntity, id)])) as [
      RunContents,
    ];
    const blueprint = permitted(ctx, blueprintOf(original));
    const needsPath = original.run.pathState !== 'notNeeded' && ctx.can(COPY_RIGHTS.details);
    const people = withPeople ? activeDutiesOf(original).map(({ userId }) => userId) : [];
    const copies = [...new Set(days.toSorted())].map((day): Revision => {
      try {
        const copy = newRun(blueprint, day, needsPath, stockOf(original), ctx.club.timeZone);
        return {
          after: {
            ...copy,
            duties: copy.duties.map((duty, index) => ({ ...duty, userId: people[index] ?? null })),
          },
        };
      } catch (error) {
        throw error instanceof Problem ? refusalOn(day, error) : error;
      }
    });
    const [conflict] = await this.claims.conflictsOf(reader, copies);
    if (conflict) throw refusalOn(conflict.run.day, conflict.problem);
    return copies;
  }
}
