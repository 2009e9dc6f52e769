import { addToDay, type ApiClient, type Option, type RequestOf } from '@remise/contracts';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { closing } from '@remise/contracts/operations/closing';
import { crew } from '@remise/contracts/operations/crew';
import { dutyTemplates } from '@remise/contracts/operations/duty-templates';
import { places } from '@remise/contracts/operations/places';
import { roster } from '@remise/contracts/operations/roster';
import { runFiles, runs, type Run } from '@remise/contracts/operations/runs';
import { dayPatterns } from '@remise/contracts/operations/day-patterns';
import type { DemoClub } from '../demo-club';
import { FLEETS } from '../maintenance/vehicles';
import { paper } from '../archive/papers';

interface DutyExtras {
  readonly trainee?: boolean;
  readonly pause?: [startTime: string, endTime: string];
  readonly station?: string;
}
export type DemoDuty = [job: string, startTime: string, endTime: string, extras?: DutyExtras];
type Figures = Omit<RequestOf<typeof closing.close>, 'id' | 'version'>;

const AGREED = 'Mit der Betriebsleitung abgesprochen.';

/** The club's head of operations at work, who knows things by their names. */
export class DemoPlanner {
  private constructor(
    readonly club: DemoClub,
    readonly api: ApiClient,
    private readonly known: Option[],
  ) {}

  static async of(club: DemoClub): Promise<DemoPlanner> {
    const api = club.as(3);
    const lists = await Promise.all(
      [vehicles.list, crew.functionOptions, runs.addressOptions].map((list) => api.call(list, {})),
    );
    const known = lists.flatMap(({ items }): Option[] => items);
    return new DemoPlanner(club, api, known);
  }

  remember(record: Option): void {
    this.known.push(record);
  }

  idOf(wanted: string): string {
    const found = this.known.find(({ name }) => name === wanted);
    if (!found) throw new Error(`The demo has nothing named "${wanted}".`);
    return found.id;
  }

  /** Counted from the first Sunday that is at least three days away. */
  day(days: number): string {
    const { today } = this.club;
    const untilSunday = 3 + ((11 - new Date(today).getUTCDay()) % 7);
    return addToDay(today, { days: untilSunday + days });
  }

  /** Consist entries for keys of `FLEETS`. */
  train(...keys: string[]): { vehicleId: string }[] {
    return keys.map((key) => ({ vehicleId: this.idOf(FLEETS[this.club.slug][key]?.name ?? key) }));
  }

  async addPlaces(list: readonly RequestOf<typeof places.create>[]): Promise<void> {
    this.known.push(
      ...(await Promise.all(list.map((place) => this.api.call(places.create, place)))),
    );
  }

  async addTemplate(name: string, list: readonly DemoDuty[]): Promise<void> {
    const duties = list.map(
      ([job, startTime, endTime, { trainee = false, pause, station } = {}]) => ({
        functionId: this.idOf(job),
        driving: job === 'Lokführer' && !trainee,
        ...{ startTime, endTime, trainee },
        breaks: pause ? [{ startTime: pause[0], endTime: pause[1] }] : [],
        ...(station && { placeId: this.idOf(station), stationary: true }),
      }),
    );
    this.known.push(await this.api.call(dutyTemplates.create, { name, duties }));
  }

  addRun(
    title: string,
    days: number,
    [from, to]: [string, string],
    rest: Partial<RequestOf<typeof runs.create>> = {},
  ): Promise<Run> {
    const ends = { fromPlaceId: this.idOf(from), toPlaceId: this.idOf(to) };
    return this.api.call(runs.create, { title, day: this.day(days), ...ends, ...rest });
  }

  /** Gives each function's duties to the holders of roles, in order. A template adds its duties first. */
  async staff(
    runId: string,
    roles: Record<string, number | number[]>,
    template?: string,
  ): Promise<void> {
    const { items } = await (template
      ? this.api.call(crew.applyTemplate, { runId, templateId: this.idOf(template) })
      : this.api.call(crew.list, { runId }));
    const waiting = new Map(Object.entries(roles).map(([job, holders]) => [job, [holders].flat()]));
    const assignments = items.flatMap(({ id, version, functionName, trainee }) => {
      const role = trainee ? undefined : waiting.get(functionName)?.shift();
      return role ? { id, version, userId: this.club.user(role).id } : [];
    });
    if (assignments.length > 0) await this.api.call(roster.assign, { assignments });
  }

  /** Saves the first Sunday as a pattern, and places it on further ones. Gives their runs, day by day. */
  async season(name: string, runIds: string[], sundays: number): Promise<string[][]> {
    const { id } = await this.api.call(dayPatterns.create, { name, day: this.day(0), runIds });
    const days = Array.from({ length: sundays }, (_, index) => this.day(7 * (index + 1)));
    const placed = (await this.api.call(dayPatterns.place, { id, days })).runIds;
    return days.map((_, index) => placed.slice(index * runIds.length, (index + 1) * runIds.length));
  }

  async attach(ownerId: string, title: string, text: string): Promise<void> {
    await this.api.upload(runFiles.operations.add, { ownerId }, await paper(title, text));
  }

  async copy(id: string, days: readonly number[], withPeople = false): Promise<string[]> {
    const input = { id, withPeople, days: days.map((offset) => this.day(offset)) };
    return (await this.api.call(runs.copy, input)).items.map((copy) => copy.id);
  }

  async confirm(id: string, reason = AGREED): Promise<Run> {
    const { version, verdict } = await this.api.call(runs.get, { id });
    return this.api.call(runs.confirm, { id, version, reason: verdict === 'ready' ? '' : reason });
  }

  async close(id: string, figures: Figures, planned = 1): Promise<void> {
    const { version } = await this.api.call(runs.confirm, { id, version: planned, reason: AGREED });
    await this.api.call(closing.close, { id, version, ...figures });
  }
}
