import type { ApiClient } from '@remise/contracts';
import { addresses } from '@remise/contracts/identity/addresses';
import { profile } from '@remise/contracts/identity/users';
import { consist } from '@remise/contracts/operations/consist';
import { guestVehicles } from '@remise/contracts/operations/guest-vehicles';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { reservations } from '@remise/contracts/operations/reservations';
import { runs } from '@remise/contracts/operations/runs';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { trains } from '@remise/contracts/operations/trains';
import { crew } from '@remise/contracts/operations/crew';
import type { DemoPlanner } from './planner';
import { planStations, planTrainset, seedSteamLine } from './steam-line';

const BOOKINGS = [
  {
    name: 'Familie Beispielhofer',
    seats: 4,
    travelClass: 'second',
    email: 'familie@beispielhofer.example',
  },
  {
    name: 'Rita Taktgeber',
    groupName: 'Musikverein Untermuster',
    seats: 38,
    travelClass: 'third',
    catering: '38 Mittagessen, davon 6 vegetarisch',
  },
  {
    name: 'Otto Wanderli',
    groupName: 'Wandergruppe',
    seats: 12,
    travelClass: 'second',
    phone: '+41 00 555 03 30',
  },
  { name: 'Nora Spätmelder', seats: 2, travelClass: 'second', waiting: true },
] as const;

const EARLY_CREW = { Lokführer: 3, Heizer: 6, Zugchef: 5, Zugbegleiter: [13, 11] };
const LATE_CREW = { Lokführer: 4, Heizer: 12, Zugchef: 2, Zugbegleiter: [10, 8] };

/** Ready, and the first train is nearly sold out in second class. */
async function nextSunday(planner: DemoPlanner, runIds: string[]): Promise<void> {
  const { api } = planner;
  const [runId = ''] = runIds;
  const [, back] = (await api.call(trains.list, { id: runId })).items;
  for (const booking of BOOKINGS) {
    const journey = 'catering' in booking && { fromStopId: null, toStopId: back?.stops.at(-1)?.id };
    await api.call(reservations.create, { runId, ...booking, ...journey });
  }
  await api.call(runChanges.apply, { runIds, pathState: 'granted' });
  await api.call(runChanges.apply, {
    runIds,
    command: 'confirm',
    tell: true,
    reason: 'Mit der Betriebsleitung abgesprochen.',
  });
}

/** Not ready: a coach was taken off after a school had booked. */
async function overbooked(planner: DemoPlanner, id: string): Promise<void> {
  await planner.staff(id, { Lokführer: 4, Heizer: 12, Zugchef: 2, Zugbegleiter: [11, 10] });
  const school = { name: 'Paul Pauker', groupName: 'Schule Exempelwil', seats: 112 };
  await planner.api.call(reservations.create, { runId: id, travelClass: 'third', ...school });
  const vehicles = planner.train('engine', 'coach', 'secondCoach');
  await planner.api.call(consist.set, { id, version: 1, vehicles });
}

/** Not ready: the driver's certificate ends before the day. */
async function expiredDriver(planner: DemoPlanner, id: string): Promise<void> {
  await planner.staff(id, { ...EARLY_CREW, Lokführer: 8 });
  await planner.confirm(id, 'Die periodische Prüfung ist angemeldet.');
}

/** 26 Sundays with two trainsets and two staffed stations. */
async function sundays(planner: DemoPlanner): Promise<unknown> {
  const first = await Promise.all([
    planTrainset(planner, false),
    planTrainset(planner, true),
    planStations(planner),
  ]);
  const [early, late] = first;
  const [[second = ''] = [], [third = ''] = [], [fourth = ''] = []] = await planner.season(
    'Dampfsonntag',
    first,
    25,
  );
  await Promise.all([planner.staff(early, EARLY_CREW), planner.staff(late, LATE_CREW)]);
  const learner = {
    functionId: planner.idOf('Heizer'),
    startTime: '08:00',
    endTime: '16:00',
    trainee: true,
  };
  return Promise.all([
    pastSeason(planner, early),
    nextSunday(planner, first),
    planner.attach(
      early,
      'Trassenzuteilung',
      'Züge 501 bis 506: Die Trassen sind wie bestellt zugeteilt.',
    ),
    overbooked(planner, second),
    planner.staff(third, { Zugchef: 2 }),
    planner.api.call(crew.create, { runId: third, ...learner }),
    expiredDriver(planner, fourth),
  ]);
}

/** Not ready: a defective coach, and a guest whose brake weight nobody has sent yet. */
async function charter(planner: DemoPlanner): Promise<void> {
  const { id, version } = await planner.addRun(
    'Fondue-Express',
    5,
    ['Musterthal', 'Oberbeispiel'],
    {
      kind: 'charter',
      startTime: '18:00',
      endTime: '00:30+1',
      pathState: 'ordered',
      customerId: planner.idOf('Reisebüro Fernweh'),
    },
  );
  const guest = await planner.api.call(guestVehicles.create, {
    runId: id,
    name: 'Bar 77',
    owner: 'Museumsbahn Exempelwil',
    weightKg: 24_000,
    lengthMm: 16_200,
    seatsSecond: 20,
  });
  const vehicles = [...planner.train('railcar', 'diner', 'damaged'), { vehicleId: guest.id }];
  await planner.api.call(consist.set, { id, version, vehicles });
  await planner.staff(id, { Lokführer: 4, Zugchef: 10, Service: 13 }, 'Abendfahrt');
}

/** Not ready: with its brake cut out, the engine in tow leaves too little brake weight. */
async function transfer(planner: DemoPlanner): Promise<void> {
  const { id, version } = await planner.addRun(
    'Überfuhr zur Waage',
    2,
    ['Musterthal', 'Untermuster'],
    {
      kind: 'transfer',
      startTime: '08:30',
      endTime: '10:30',
      pathState: 'granted',
    },
  );
  const vehicles = planner
    .train('diesel', 'secondEngine')
    .map((entry, index) => ({ ...entry, hauledDead: index > 0, brakeCutOut: index > 0 }));
  await planner.api.call(consist.set, { id, version, vehicles });
  await planner.staff(id, { Lokführer: 3 }, 'Überfuhr');
}

async function pastSeason(planner: DemoPlanner, staffedId: string): Promise<void> {
  const ids = await planner.copy(staffedId, [-196, -140, -105, -49, -28, -14], true);
  await Promise.all(
    ids.map((id, index) =>
      index === ids.length - 1
        ? planner.confirm(id)
        : planner.close(id, {
            passengers: 96 + ((index * 47) % 70),
            coalKg: 620 + index * 35,
            waterLitres: 5200 + index * 150,
            incidents: index === 2 ? 'Zehn Minuten Verspätung: Kühe auf dem Gleis.' : '',
          }),
    ),
  );
}

async function pastCharter(planner: DemoPlanner): Promise<void> {
  const { id, version } = await planner.addRun('Hochzeitszug', -72, ['Musterthal', 'Exempelwil'], {
    kind: 'charter',
    startTime: '18:00',
    endTime: '23:30',
    operatorId: planner.idOf('Musterbahn Infrastruktur AG'),
  });
  const vehicles = planner.train('secondEngine', 'bogieCoach', 'diner');
  const formed = await planner.api.call(consist.set, { id, version, vehicles });
  await planner.staff(id, { Lokführer: 4, Zugchef: 2, Service: 7 }, 'Abendfahrt');
  const usage = vehicles.map((vehicle) => ({ ...vehicle, metres: 68_400, minutes: 330 }));
  await planner.close(
    id,
    { passengers: 74, coalKg: 900, waterLitres: 7400, vehicles: usage },
    formed.version,
  );
}

async function agreeToBeNamed(member: ApiClient): Promise<void> {
  const { version } = await member.call(profile.get, {});
  await member.call(profile.update, { version, namedInPublic: true });
}

export async function seedSteamSeason(planner: DemoPlanner): Promise<void> {
  const { api, club } = planner;
  const [operator] = await Promise.all([
    api.call(addresses.create, { name: 'Musterbahn Betriebs AG', town: 'Beispielstadt' }),
    seedSteamLine(planner),
  ]);
  planner.remember(operator);
  const others = Promise.all([
    charter(planner),
    pastCharter(planner),
    ...[3, 5].map((role) => agreeToBeNamed(club.as(role))),
    transfer(planner),
    api.call(runs.create, { title: 'Tag der offenen Remise', day: planner.day(13), kind: 'event' }),
    club.as(4).call(myRuns.setAvailability, {
      from: planner.day(12),
      to: planner.day(16),
      availability: 'available',
    }),
    club.as(3).call(myRuns.setAvailability, {
      from: planner.day(12),
      to: planner.day(22),
      availability: 'unavailable',
    }),
  ]);
  await Promise.all([others, sundays(planner)]);
}
