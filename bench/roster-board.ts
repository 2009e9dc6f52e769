import { crew } from '@remise/contracts/operations/crew';
import { roster } from '@remise/contracts/operations/roster';
import { daysOf, type Period } from '@remise/contracts/operations/run-times';
import { runs } from '@remise/contracts/operations/runs';
import { reservations } from '@remise/contracts/operations/reservations';
import { TestClub } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { connect } from 'nats';
import { medianMs, within, type Benchmark } from './benchmark';

const MEMBERS = 500;
const JOBS = ['Lokführer', 'Heizer', 'Zugchef', 'Zugbegleiter', 'Service'];
const MONTH = { from: inDays(10), to: inDays(39) };
const THREE_DAYS = { from: inDays(10), to: inDays(12) };

/** Two trains of five vehicles a day, each with five duties and a booking. */
async function fill(railway: Railway): Promise<void> {
  const { api } = railway;
  const memberIds: string[] = [];
  while (memberIds.length < MEMBERS)
    memberIds.push(
      ...(await Promise.all(JOBS.map((job) => railway.member(job)))).map(({ id }) => id),
    );

  const [first, ...days] = daysOf(MONTH);
  for (const title of ['Talzug', 'Bergzug']) {
    const run = await railway.run({ title, day: first });
    await railway.setStops(run, [{ requiredRatio: 60 }, { requiredRatio: 75 }, {}]);
    await railway.setTrain(
      run,
      await Promise.all([railway.engine(), ...[1, 2, 3, 4].map(() => railway.coach())]),
    );
    for (const job of JOBS)
      await railway.duty(run, '08:00-16:00', { functionId: railway.job(job) });
    for (const { id } of [run, ...(await api.call(runs.copy, { id: run.id, days })).items]) {
      const { items } = await api.call(crew.list, { runId: id });
      const assignments = items.map((duty) => ({
        id: duty.id,
        version: duty.version,
        userId: memberIds.shift() ?? null,
      }));
      await api.call(roster.assign, { assignments });
      await api.call(reservations.create, { runId: id, name: 'Gruppe', seats: 30 });
    }
  }
}

/** Counts what the services ask each other, by listening on the benchmark's own NATS server. */
async function callsDuring(natsUrl: string, work: () => Promise<unknown>): Promise<number> {
  const { host, username, password } = new URL(natsUrl);
  const login = password ? { user: username, pass: password } : { token: username };
  const nats = await connect({ servers: host, ...login });
  const subjects = ['call.*.internal.directory.*', 'call.*.internal.fleet.*'];
  const subscriptions = subjects.map((subject) => nats.subscribe(subject));
  await nats.flush();
  await work();
  await nats.flush();
  await nats.close();
  return subscriptions.reduce((count, subscription) => count + subscription.getReceived(), 0);
}

export const rosterBoard: Benchmark = async ({ origin, natsUrl }) => {
  const railway = await Railway.of(await (await TestClub.create(origin)).as(2));
  await fill(railway);
  const board = async (period: Period): Promise<void> => {
    const shown = (await railway.api.call(roster.board, period)).runs;
    const judged = shown.filter(
      ({ verdict, vacancies }) => verdict !== 'unknown' && vacancies === 0,
    );
    if (judged.length !== 2 * daysOf(period).length)
      throw new Error('The board lacks runs or verdicts.');
  };
  const ms = await medianMs(() => board(MONTH));
  const few = await callsDuring(natsUrl, () => board(THREE_DAYS));
  const many = await callsDuring(natsUrl, () => board(MONTH));
  return [
    within(300, `A month’s board with 60 runs and ${MEMBERS} members, verdicts included`, ms),
    {
      what: 'Calls to other services for a board',
      measured: `${few} for 6 runs, ${many} for 60`,
      goal: 'the same',
      isMet: few > 0 && many === few,
    },
  ];
};
