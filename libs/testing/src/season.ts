import { addToDay, type ApiClient, type Option, type RequestOf } from '@remise/contracts';
import { dayPatterns } from '@remise/contracts/operations/day-patterns';
import { dutyTemplates } from '@remise/contracts/operations/duty-templates';
import { lines } from '@remise/contracts/operations/lines';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { places } from '@remise/contracts/operations/places';
import { Railway, inDays } from './railway';

type Trainset = Partial<RequestOf<typeof operatingDays.addTrainset>>;

export const weekly = (first: string, count: number): string[] =>
  Array.from({ length: count }, (_, week) => addToDay(first, { days: 7 * week }));

/**
 * A single-track line of 11 km: Au, Dorf, Berg, Egg and Chur, where trains can cross only in Berg.
 * A train takes 34 minutes, and trainsets that leave Au an hour apart cross in Berg.
 */
export class SteamLine {
  private weeks = 0;

  private constructor(
    readonly railway: Railway,
    readonly api: ApiClient,
    readonly lineId: string,
    readonly placeIds: string[],
    readonly templateId: string,
  ) {}

  static async of(api: ApiClient): Promise<SteamLine> {
    const railway = await Railway.of(api);
    const [dorf, egg] = await Promise.all(
      ['Dorf', 'Egg'].map((name) => api.call(places.create, { name })),
    );
    const [au, berg, chur] = railway.placeIds;
    const placeIds = [au, dorf?.id, berg, egg?.id, chur] as string[];
    const stops = [
      { metres: 0, gradientPermille: 8, requiredRatio: 50, manager: 'Staatsbahn' },
      { metres: 2600, haltMinutes: 1, gradientPermille: 12, requiredRatio: 55 },
      {
        metres: 5400,
        haltMinutes: 4,
        crossing: true,
        gradientPermille: 28,
        requiredRatio: 65,
        requiredRatioBack: 75,
      },
      { metres: 8100, haltMinutes: 1, gradientPermille: 22, requiredRatio: 60 },
      { metres: 11_000 },
    ].map((stop, index) => ({ ...stop, minutes: 7, placeId: placeIds[index] ?? '' }));
    const duties = ['Heizer', 'Lokführer', 'Zugchef', 'Zugbegleiter', 'Zugbegleiter'].map(
      (job) => ({
        functionId: railway.job(job),
        startTime: job === 'Heizer' ? '06:00' : '09:00',
        endTime: '16:30',
        breaks: job === 'Heizer' ? [{ startTime: '08:00', endTime: '09:00' }] : [],
      }),
    );
    const [line, template] = await Promise.all([
      api.call(lines.create, { name: 'Bergbahn', manager: 'Stiftung', stops }),
      api.call(dutyTemplates.create, { name: 'Dampfzug', duties }),
    ]);
    return new SteamLine(railway, api, line.id, placeIds, template.id);
  }

  /** Days a week apart that no earlier call has given. */
  days(count: number): string[] {
    return weekly(inDays(7 * ((this.weeks += count) - count + 1)), count);
  }

  /** Three round trips from 09:30, as trains 501 to 506, with a new engine and coach. */
  async trainset(
    day: string,
    values: Trainset = {},
  ): Promise<{ id: string; engine: Option; coach: Option }> {
    const [engine, coach] = await Promise.all([this.railway.engine(), this.railway.coach()]);
    const { id } = await this.api.call(operatingDays.addTrainset, {
      day,
      title: `Dampfzug ${engine.name}`,
      lineId: this.lineId,
      departure: '09:30',
      trips: 3,
      everyMinutes: 120,
      turnMinutes: 26,
      firstNumber: 501,
      vehicleIds: [engine.id, coach.id],
      templateId: this.templateId,
      ...values,
    });
    return { id, engine, coach };
  }

  /** Saves the first day as a pattern, and places it on the others. */
  async season([day = '', ...days]: readonly string[]): Promise<{
    patternId: string;
    changeId: string;
    runIds: string[];
  }> {
    const { id } = await this.api.call(dayPatterns.create, { name: `Muster ${day}`, day });
    const placed = await this.api.call(dayPatterns.place, { id, days });
    return { patternId: id, changeId: placed.id, runIds: placed.runIds };
  }
}
