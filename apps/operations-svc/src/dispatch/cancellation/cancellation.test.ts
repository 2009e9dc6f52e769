import { formatDay } from '@remise/contracts';
import { reservations } from '@remise/contracts/operations/reservations';
import { roster } from '@remise/contracts/operations/roster';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, queryDatabase } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';

let club: TestClub;
let railway: Railway;

beforeAll(async () => {
  club = await TestClub.create();
  railway = await Railway.of(await club.as(2));
});

/** An event with two duties for one member, and guests of whom two share an address. */
async function staffed(title: string, day = inDays(30)) {
  const [run, { id: userId }] = await Promise.all([
    railway.run({ title, day, kind: 'event' }),
    railway.member(),
  ]);
  await railway.duty(run, '08:00-12:00', { userId });
  await railway.duty(run, '13:00-15:00', { userId });
  await railway.duty(run, '15:00-17:00');
  const book = (values: object) =>
    railway.api.call(reservations.create, { runId: run.id, name: 'Gast', seats: 1, ...values });
  await book({ email: 'paar@gast.example' });
  await book({ email: 'paar@gast.example' });
  await book({ email: 'spaet@gast.example', waiting: true });
  await book({ phone: '000 555 01 01' });
  const { id } = await book({ email: 'storniert@gast.example' });
  await railway.api.call(reservations.deactivate, { runId: run.id, id });
  return { userId, target: await railway.latest(run) };
}

const toCrew = () =>
  queryDatabase(
    'SELECT user_id AS "userId", subject, text AS body, link FROM identity.message WHERE club_id = $1',
    [club.id],
  );
const toGuests = () =>
  queryDatabase(
    'SELECT address, subject, body FROM identity.mail WHERE club_id = $1 AND user_id IS NULL ORDER BY address',
    [club.id],
  );

test('the crew and each guest’s address hear once of a cancellation, unless it is over or meant to be quiet', async () => {
  const { api } = railway;
  const [past, quiet, told] = await Promise.all([
    staffed('Vorbei', inDays(-3)),
    staffed('Still'),
    staffed('Sommerfest'),
  ]);
  await api.call(runs.cancel, past.target);
  await api.call(runs.cancel, { ...quiet.target, tellCrew: false, tellGuests: false });
  await api.call(runs.cancel, {
    ...told.target,
    reason: 'Der Koch ist krank.',
    guestMessage: 'Ersatzdatum folgt.',
  });

  const subject = `Abgesagt: Sommerfest, ${formatDay(inDays(30))}`;
  const body = expect.stringMatching(/entfällt\.\n\nErsatzdatum folgt\./);
  await eventually(async () => {
    expect(await toCrew()).toEqual([
      {
        userId: told.userId,
        subject,
        body: expect.stringMatching(/08:00–12:00 Zugbegleiter\n- 13:00–15:00.*Der Koch ist krank/s),
        link: `/runs/${told.target.id}`,
      },
    ]);
    expect(await toGuests()).toEqual([
      { address: 'paar@gast.example', subject, body },
      { address: 'spaet@gast.example', subject, body },
    ]);
  });
  expect(JSON.stringify(await toGuests())).not.toContain('krank');
});

test('the roster mail announces a cancelled run that comes back', async () => {
  const { api } = railway;
  const period = { from: inDays(60), to: inDays(60) };
  const [run, { id: userId }] = await Promise.all([
    railway.run({ day: period.from }),
    railway.member(),
  ]);
  await railway.duty(run, '08:00-12:00', { userId });
  await api.call(roster.send, period);
  await api.call(runs.cancel, await railway.latest(run));

  await api.call(runs.redraft, await railway.latest(run));
  expect((await api.call(roster.recipients, period)).items).toMatchObject([
    { id: userId, added: [expect.stringContaining('08:00–12:00')] },
  ]);
});
