import type { RequestOf } from '@remise/contracts';
import type { vehicles } from '@remise/contracts/maintenance/vehicles';
import type { DemoSlug } from '../demo-club';

type NewVehicle = RequestOf<typeof vehicles.create>;

function engine(
  name: string,
  builtYear: number,
  tonnes: number,
  rest: Partial<NewVehicle> = {},
): NewVehicle {
  return {
    name,
    kind: 'steam',
    builtYear,
    manufacturer: 'Maschinenfabrik Musterthal',
    worksNumber: String(builtYear * 3 - 3900),
    depot: 'Remise Musterthal',
    gaugeMm: 1435,
    weightKg: tonnes * 1000,
    brakeWeightGKg: tonnes * 600,
    brakeWeightPKg: tonnes * 750,
    brakeWeightDeadKg: tonnes * 500,
    brakeType: 'Westinghouse, Handbremse',
    lengthMm: tonnes * 240,
    axles: 3,
    topSpeedKmh: 45,
    powerKw: tonnes * 10,
    holdingForceKn: 30,
    trainCategories: ['A', 'D'],
    ...rest,
  };
}

function coach(
  name: string,
  builtYear: number,
  tonnes: number,
  rest: Partial<NewVehicle>,
): NewVehicle {
  return engine(name, builtYear, tonnes, {
    kind: 'coach',
    manufacturer: 'Waggonfabrik Beispielau',
    brakeWeightGKg: tonnes * 850,
    brakeWeightPKg: tonnes * 1050,
    brakeWeightDeadKg: null,
    lengthMm: tonnes > 20 ? 18_700 : 13_600,
    axles: tonnes > 20 ? 4 : 2,
    topSpeedKmh: 75,
    powerKw: null,
    holdingForceKn: 20,
    ...rest,
  });
}

const tram = {
  gaugeMm: 1000,
  depot: 'Depot Beispielstadt',
  axles: 2,
  topSpeedKmh: 36,
  lengthMm: 8600,
};

/** The demo's vehicles, under the names by which the rest of its data refers to them. */
export const FLEETS: Record<DemoSlug, Record<string, NewVehicle>> = {
  dampfbahn: {
    engine: engine('Ed 3/3 3 «Musterthal»', 1907, 35, {
      evn: '90 85 0008 541-4',
      description: 'Nassdampf-Tenderlokomotive, seit der Eröffnung auf der Strecke zu Hause.',
    }),
    secondEngine: engine('Eb 3/5 9 «Beispielhorn»', 1911, 58, { axles: 5, topSpeedKmh: 60 }),
    overhauled: engine('E 3/3 12 «Tigerli»', 1901, 33),
    diesel: engine('Em 2/2 41', 1962, 28, { kind: 'diesel', axles: 2, topSpeedKmh: 60 }),
    railcar: coach('BDe 4/4 2', 1938, 44, {
      kind: 'railcar',
      seatsSecond: 48,
      powerKw: 440,
      brakeWeightDeadKg: 36_000,
    }),
    coach: coach('BC 21', 1912, 18, { seatsSecond: 16, seatsThird: 32 }),
    secondCoach: coach('C 101', 1925, 16, { seatsThird: 60 }),
    thirdCoach: coach('C 102', 1925, 16, { seatsThird: 60 }),
    bogieCoach: coach('AB 4 201', 1931, 28, {
      seatsFirst: 18,
      seatsSecond: 40,
      evn: '55 85 2429 101-7',
    }),
    diner: coach('WR 151 «Gaststube»', 1929, 26, { seatsSecond: 36, wheelchairPlaces: 2 }),
    damaged: coach('C 103', 1926, 16, { seatsThird: 60 }),
    lent: coach('As 1 «Salon»', 1903, 17, { seatsFirst: 22 }),
    borrowed: coach('B 32 «Seetaler»', 1914, 15, {
      seatsSecond: 44,
      owner: 'Museumsbahn Exempelwil',
    }),
    wagon: coach('K2 3401', 1908, 10, { kind: 'wagon', lengthMm: 8500, loadLimitKg: 15_000 }),
  },
  tramclub: {
    engine: coach('Ce 2/2 7', 1909, 13, {
      ...tram,
      kind: 'railcar',
      seatsSecond: 18,
      standingPlaces: 20,
    }),
    coach: coach('C 55', 1930, 6, { ...tram, seatsSecond: 20, standingPlaces: 24 }),
    lent: coach('C 61 «Sommerwagen»', 1913, 5, { ...tram, seatsSecond: 24 }),
  },
};
