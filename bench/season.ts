import { dayPatterns } from '@remise/contracts/operations/day-patterns';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { reservations } from '@remise/contracts/operations/reservations';
import { roster } from '@remise/contracts/operations/roster';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub } from '@remise/testing';
import { SteamLine } from '@remise/testing/season';
import { medianMs, within, type Benchmark } from './benchmark';

const SUNDAYS = 26;

async function timed<Result>(work: () => Promise<Result>): Promise<[ms: number, result: Result]> {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

/** A crew of ten on every Sunday, and a group on each trainset. */
async function staffAndBook(line: SteamLine, days: string[], runIds: string[]): Promise<void> {
  const { api, railway } = line;
  const members = await Promise.all(
    Array.from({ length: 10 }, () =>
      railway.member('Lokführer', 'Heizer', 'Zugchef', 'Zugbegleiter'),
    ),
  );
  for (const day of days) {
    const duties = (await api.call(roster.board, { from: day, to: day })).runs.flatMap(
      (run) => run.duties,
    );
    await api.call(roster.assign, {
      assignments: duties.map(({ id, version }, index) => ({
        id,
        version,
        userId: members[index]?.id ?? null,
      })),
    });
  }
  for (const runId of runIds)
    await api.call(reservations.create, {
      runId,
      name: 'Gruppe',
      seats: 20,
      email: 'gruppe@gast.example',
    });
  await api.call(runChanges.apply, { runIds, command: 'confirm', reason: 'Benchmark', tell: true });
}

/** Two trainsets with twelve trains and ten duties, in a new club, for whose tables there are no statistics yet. */
export const season: Benchmark = async ({ origin }) => {
  const line = await SteamLine.of(await (await TestClub.create(origin)).as(2));
  const { api, railway } = line;
  const [model = '', ...days] = line.days(SUNDAYS + 1);
  const { id: modelId, engine } = await line.trainset(model);
  await line.trainset(model, { departure: '10:30', firstNumber: 511 });
  const { id } = await api.call(dayPatterns.create, { name: 'Sonntag', day: model });

  const [placing, { runIds }] = await timed(() => api.call(dayPatterns.place, { id, days }));
  await staffAndBook(line, days, runIds);
  const [preview] = await timed(() => api.call(runChanges.preview, { runIds, shiftMinutes: 20 }));
  const [shift, change] = await timed(() =>
    api.call(runChanges.apply, { runIds, shiftMinutes: 20 }),
  );
  if (change.runCount !== 2 * SUNDAYS || change.told === 0)
    throw new Error('The shift has missed runs or people.');
  const [undo] = await timed(() => api.call(runChanges.undo, { id: change.id }));
  const replaceVehicle = { fromId: engine.id, toId: (await railway.engine()).id };
  const [replace] = await timed(() => api.call(runChanges.apply, { runIds, replaceVehicle }));
  const page = await medianMs(() => api.call(operatingDays.get, { day: days[0] ?? '' }));
  const copies = [];
  for (let round = 0; round < 4; round++)
    copies.push((await timed(() => api.call(runs.copy, { id: modelId, days: line.days(60) })))[0]);
  return [
    within(2000, `Placing a pattern on ${SUNDAYS} dates`, placing),
    within(2000, 'The preview of shifting them all', preview),
    within(2000, 'Shifting them all, and telling crews and guests', shift),
    within(2000, 'Undoing that', undo),
    within(2000, 'Replacing an engine on them all', replace),
    within(100, 'An operating day’s page', page),
    within(2000, 'The slowest of four copies of a trainset to 60 days', Math.max(...copies)),
  ];
};
