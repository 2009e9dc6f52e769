import { availability } from '@remise/contracts/maintenance/availability';
import { loans } from '@remise/contracts/maintenance/loans';
import { logbook } from '@remise/contracts/maintenance/logbook';
import { readings } from '@remise/contracts/maintenance/meters';
import { milestones } from '@remise/contracts/maintenance/milestones';
import { vehiclePapers } from '@remise/contracts/maintenance/releases';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { TestClub, demoClient, pdfText, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let club: TestClub;
let shop: Workshop;

beforeAll(async () => {
  club = await TestClub.create();
  shop = new Workshop(await club.as(4));
});

const fieldsOf = async (call: Promise<unknown>) => Object.keys((await refusal(call)).errors ?? {});

test('role 5 changes the seats but not the master data, and a negative weight is refused at its field', async () => {
  const [vehicle, planner] = [await shop.vehicle(), await club.as(5)];
  expect(
    await fieldsOf(shop.api.call(vehicles.updateTechnical, { ...targetOf(vehicle), weightKg: -1 })),
  ).toEqual(['weightKg']);
  expect(
    (await refusal(planner.call(vehicles.updateDetails, { ...targetOf(vehicle), owner: 'x' })))
      .status,
  ).toBe(403);
  expect(
    await planner.call(vehicles.updateSeats, { ...targetOf(vehicle), seatsThird: 60 }),
  ).toMatchObject({ seatsThird: 60 });
});

test('life history takes vague dates, and sorts by them', async () => {
  const { id: vehicleId } = await shop.vehicle();
  const add = (date: string) => shop.api.call(milestones.create, { vehicleId, date, title: date });
  await Promise.all(['1934', '1.5.1891', '10.1907'].map(add));
  expect(
    (await shop.api.call(milestones.list, { vehicleId })).items.map(({ date }) => date),
  ).toEqual(['1891-05-01', '1907-10', '1934']);
  for (const date of ['31.02.1920', '13.1920', 'bald'])
    expect(await fieldsOf(add(date))).toEqual(['date']);
});

test('a loan blocks its days, cannot overlap another, and leaves its trace', async () => {
  const vehicle = await shop.vehicle({ name: 'Ed 3/3' });
  const vehicleId = vehicle.id;
  const lend = (startsOn: string, endsOn: string) =>
    shop.api.call(loans.create, {
      vehicleId,
      direction: 'out',
      partner: 'Tramclub',
      startsOn,
      endsOn,
    });
  const loan = await lend('2040-07-01', '2040-07-12');
  expect(await fieldsOf(lend('2040-07-12', '2040-07-20'))).toEqual(['startsOn']);
  expect(await fieldsOf(lend('2040-06-01', '2040-07-01'))).toEqual(['endsOn']);
  expect(await fieldsOf(lend('2040-09-02', '2040-09-01'))).toEqual(['endsOn']);

  const { items } = await shop.api.call(availability.list, {
    vehicleIds: [vehicleId],
    from: '2040-07-12',
    to: '2040-07-13',
  });
  expect(items).toMatchObject([
    {
      canRun: false,
      hindrances: [
        { text: { de: 'Ed 3/3 ist vom 01.07.2040 bis 12.07.2040 an Tramclub ausgeliehen.' } },
      ],
    },
  ]);
  expect(await shop.blockers(vehicle, '2040-07-13')).toEqual([]);

  await shop.api.call(loans.deactivate, { vehicleId, id: loan.id });
  const both = await Promise.allSettled([
    lend('2040-07-05', '2040-07-06'),
    lend('2040-07-06', '2040-07-07'),
  ]);
  expect(both.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect((await refusal(shop.api.call(loans.restore, { vehicleId, id: loan.id }))).code).toBe(
    'loan.overlaps',
  );
  expect(
    (await shop.api.call(logbook.listOfVehicle, { vehicleId, kind: 'loan-cancelled' })).total,
  ).toBe(1);
});

test('a borrowed vehicle runs only while it is here', async () => {
  const vehicle = await shop.vehicle();
  await shop.api.call(loans.create, {
    vehicleId: vehicle.id,
    direction: 'in',
    partner: 'Bahn',
    startsOn: '2040-07-01',
    endsOn: '2040-07-31',
  });
  expect(await shop.blockers(vehicle, '2040-07-30', '2040-07-31')).toEqual([]);
  expect(await shop.blockers(vehicle, '2040-07-31', '2040-08-01')).toEqual(['loan']);
});

test('a reading entered late leaves the total, none runs backwards, and a new meter carries on', async () => {
  const vehicle = await shop.vehicle();
  const total = async () => (await shop.api.call(vehicles.get, { id: vehicle.id })).metres;
  await shop.km(vehicle, 1000, '2025-04-01');
  await shop.km(vehicle, 1300, '2025-05-01');
  await shop.km(vehicle, 1200, '2025-04-27');
  expect(await total()).toBe(1_300_000);
  expect(await fieldsOf(shop.km(vehicle, 1299))).toEqual(['value']);
  expect(await fieldsOf(shop.km(vehicle, 1301, '2025-04-28'))).toEqual(['value']);
  expect(await fieldsOf(shop.km(vehicle, 2000, daysAgo(-1)))).toEqual(['day']);

  await shop.api.call(readings.create, {
    vehicleId: vehicle.id,
    meter: 'km',
    value: 5,
    isNewMeter: true,
    day: '2025-06-01',
  });
  await shop.km(vehicle, 105);
  expect(await total()).toBe(1_400_000);
});

test('a hindrance does not name a work to someone who may not view works', async () => {
  const vehicle = await shop.vehicle();
  await shop.defect(vehicle, { title: 'ZZGEHEIM', blocking: true });
  const answer = await (await club.as(16)).call(availability.list, { vehicleIds: [vehicle.id] });
  expect(answer.items[0].canRun).toBe(false);
  expect(JSON.stringify(answer)).not.toContain('ZZGEHEIM');
});

test('the data sheet and the label print, with names intact', async () => {
  const { id } = await shop.vehicle({
    name: 'Şahin \u202a🚂',
    owner: 'Petrović',
    weightKg: 42_500,
    seatsSecond: 48,
  });
  const sheet = await pdfText(await shop.api.send(vehiclePapers.dataSheet, { id }));
  for (const text of ['Şahin', 'Petrović', '42.5 t', 'Second class 48'])
    expect(sheet).toContain(text);
  expect(await (await shop.api.send(vehiclePapers.label, { id })).text()).toContain(
    `/club/${club.slug}/vehicles/${id}/report`,
  );

  const demo = await demoClient('dampfbahn', 13);
  const [pictured] = (await demo.call(vehicles.list, { q: 'BC 21' })).items;
  expect(await (await demo.send(vehiclePapers.dataSheet, { id: pictured.id })).text()).toContain(
    '/DCTDecode',
  );
});
