import { readings, type Meter } from '@remise/contracts/maintenance/meters';
import type { DemoClub } from '../demo-club';
import { daysFromNow, type DemoFleet } from './fleet';

/** Values a year apart; the last was read two weeks ago. */
const READINGS: [vehicle: string, Meter, number[]][] = [
  ['engine', 'km', [61_200, 63_050, 65_400, 67_480]],
  ['engine', 'hours', [8120, 8790, 9105]],
  ['coach', 'km', [40_100, 42_300, 44_900, 47_150]],
  ['secondCoach', 'km', [28_000, 34_600]],
  ['diesel', 'hours', [11_840, 12_065]],
];

export async function seedReadings(club: DemoClub, fleet: DemoFleet): Promise<void> {
  const series =
    club.slug === 'dampfbahn' ? READINGS : [['engine', 'km', [182_400]] as (typeof READINGS)[0]];
  const replaced =
    fleet['secondCoach'] &&
    club.as(4).call(readings.create, {
      vehicleId: fleet['secondCoach'],
      meter: 'km',
      value: 0,
      isNewMeter: true,
      day: daysFromNow(club, -13),
      remark: 'Der alte Achszähler war undicht.',
    });
  await Promise.all([
    replaced,
    ...series.flatMap(([key, meter, values]) =>
      values.map((value, index) =>
        club.as(4).call(readings.create, {
          vehicleId: fleet[key] ?? fleet.engine,
          meter,
          value,
          day: daysFromNow(club, -14 - 365 * (values.length - 1 - index)),
        }),
      ),
    ),
  ]);
  const vehicleId = fleet['secondCoach'];
  if (!vehicleId) return;
  const day = daysFromNow(club, -6);
  const { id, version } = await club
    .as(4)
    .call(readings.create, { vehicleId, meter: 'km', value: 470, day });
  await club
    .as(4)
    .call(readings.void, { vehicleId, id, version, reason: 'Am falschen Wagen abgelesen.' });
}
