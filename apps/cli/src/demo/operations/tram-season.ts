import { consist } from '@remise/contracts/operations/consist';
import { guestVehicles } from '@remise/contracts/operations/guest-vehicles';
import { reservations } from '@remise/contracts/operations/reservations';
import { lines } from '@remise/contracts/operations/lines';
import type { DemoPlanner } from './planner';

const LINE: [string, string] = ['Depot Beispielstadt', 'Seepromenade'];

export async function seedTramSeason(planner: DemoPlanner): Promise<void> {
  const { api } = planner;
  await Promise.all([
    planner.addPlaces(LINE.map((name) => ({ name }))),
    planner.addTemplate('Museumslinie', [
      ['Lokführer', '13:00', '17:30'],
      ['Zugbegleiter', '13:30', '17:00'],
    ]),
  ]);
  const times = { startTime: '13:30', endTime: '17:00' };
  const { id, version } = await planner.addRun('Museumslinie', 0, LINE, times);
  await api.call(consist.set, { id, version, vehicles: planner.train('engine', 'coach') });
  await Promise.all([
    planner.staff(id, { Lokführer: 3 }, 'Museumslinie'),
    api.call(lines.create, {
      name: 'Seelinie',
      stops: LINE.map((name, index) => ({
        placeId: planner.idOf(name),
        metres: 3200 * index,
        minutes: 14,
        doubleTrack: true,
      })),
    }),
    planner.attach(id, 'Fahrbewilligung', 'Die Verkehrsbetriebe bewilligen die Museumsfahrten.'),
    api.call(reservations.create, { runId: id, name: 'Quartierverein Seefeldli', seats: 14 }),
    api.call(guestVehicles.create, { runId: id, name: 'C 9', owner: 'Tramfreunde Musterberg' }),
  ]);
  await planner.season('Museumssonntag', [id], 1);
}
