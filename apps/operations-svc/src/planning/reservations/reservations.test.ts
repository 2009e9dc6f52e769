import { reservations } from '@remise/contracts/operations/reservations';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, pdfText, queryDatabase, refusal } from '@remise/testing';
import { Railway } from '@remise/testing/railway';

let club: TestClub;
let railway: Railway;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

/** A run from Au over Berg to Chur, with coaches of 40 seats in second class. */
async function train(coachCount: number) {
  const { api } = railway;
  const run = await railway.run();
  const runId = run.id;
  const { stops } = await railway.setStops(run, [{ departure: '09:00' }, {}, {}]);
  const coaches = await Promise.all(Array.from({ length: coachCount }, () => railway.coach()));
  await railway.setTrain(run, coaches);
  return {
    run,
    coaches,
    berg: stops[1].id,
    book: (seats: number, values = {}) =>
      api.call(reservations.create, { runId, name: 'Gast', seats, ...values }),
    occupancy: () => api.call(reservations.occupancy, { runId }),
  };
}

test('of 20 bookings for the last seat, exactly one succeeds', async () => {
  const { book, occupancy } = await train(1);
  await book(39);
  const outcomes = await Promise.allSettled(Array.from({ length: 20 }, () => book(1)));
  const refused = outcomes.flatMap((outcome) =>
    outcome.status === 'rejected' ? outcome.reason.problem.code : [],
  );
  expect(refused).toEqual(Array(19).fill('reservation.full'));
  expect(await occupancy()).toMatchObject({ booked: 40, overbooked: 0 });
});

test('60 of 80 seats booked and a coach removed: 20 overbooked, and no booking is lost', async () => {
  const { run, coaches, book, occupancy } = await train(2);
  const { id } = await book(35);
  await book(25);
  await railway.setTrain(run, coaches.slice(1));
  expect(await occupancy()).toMatchObject({ booked: 60, overbooked: 20 });
  const { findings } = await railway.api.call(runs.get, { id: run.id });
  expect(findings).toContainEqual(
    expect.objectContaining({
      text: expect.stringContaining('missing: 20'),
      link: `/runs/${run.id}/reservations`,
    }),
  );

  const change = (seats: number) =>
    railway.api.call(reservations.update, { runId: run.id, id, version: 1, seats });
  expect((await refusal(change(36))).code).toBe('reservation.full');
  await change(30);
  expect((await occupancy()).overbooked).toBe(15);
});

test('seats count by class and by section, also where the train changes', async () => {
  const { run, coaches, berg, book } = await train(2);
  await railway.setTrain(run, coaches, { [berg]: coaches.slice(1) });
  await book(70, { toStopId: berg });
  await book(38, { fromStopId: berg });
  expect((await refusal(book(3))).errors.seats).toContain('2nd class between Berg and Chur: 2.');
  expect((await refusal(book(1, { travelClass: 'first' }))).code).toBe('reservation.full');
  expect((await refusal(book(1, { fromStopId: berg, toStopId: berg }))).code).toBe(
    'reservation.backwards',
  );
  expect((await refusal(book(1, { fromStopId: (await train(0)).berg }))).code).toBe(
    'record.unknown-reference',
  );
  expect((await book(10, { toStopId: berg })).seats).toBe(10);
});

test('the waiting list moves up in order when seats become free', async () => {
  const { api } = railway;
  const { run, berg, book, occupancy } = await train(1);
  const runId = run.id;
  const full = await book(40, { toStopId: berg });
  const [first, , third] = [
    await book(30, { waiting: true }),
    await book(20, { waiting: true }),
    await book(10, { waiting: true }),
  ];
  const promote = () =>
    api.call(reservations.update, { runId, id: first.id, version: 1, waiting: false });
  expect((await refusal(railway.setStops(run, [{}, {}]))).detail).toContain('Berg');
  expect((await refusal(promote())).code).toBe('reservation.full');
  await api.call(reservations.deactivate, { runId, id: full.id });
  expect(await occupancy()).toMatchObject({
    booked: 0,
    waiting: 60,
    promotable: [first.id, third.id],
  });
  await promote();
  expect((await refusal(api.call(reservations.restore, { runId, id: full.id }))).code).toBe(
    'reservation.full',
  );
});

test('a reservation is confirmed by mail, and printed on the passenger list', async () => {
  const { api } = railway;
  const { run, book } = await train(1);
  const runId = run.id;
  const { id } = await book(4, {
    name: 'Şahin Petrović',
    groupName: 'Chor',
    catering: '2 vegetarisch',
    email: 'chor@gast.example',
  });
  expect((await api.call(reservations.mail, { runId, id })).mailedAt).not.toBeNull();
  await eventually(async () => {
    const mails = await queryDatabase(
      'SELECT address, body FROM identity.mail WHERE club_id = $1 AND user_id IS NULL',
      [club.id],
    );
    expect(mails).toEqual([
      {
        address: 'chor@gast.example',
        body: expect.stringMatching(/4, 2\. Klasse.*Au 09:00.*2 vegetarisch/s),
      },
    ]);
  });
  expect((await refusal(api.call(reservations.mail, { runId, id: (await book(1)).id }))).code).toBe(
    'reservation.no-email',
  );
  const list = await pdfText(await api.send(reservations.passengerList, { runId }));
  expect(list).toMatch(/Booked: 5.*Şahin Petrović, Chor 4 2nd class Au – Chur 2 vegetarisch/);
  expect(
    (await refusal(api.call(reservations.mail, { runId: (await railway.run()).id, id }))).status,
  ).toBe(404);
});
