import { clubs } from '@remise/contracts/identity/clubs';
import { profile, users } from '@remise/contracts/identity/users';
import { crew } from '@remise/contracts/operations/crew';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { operatingRules } from '@remise/contracts/operations/operating-rules';
import { roster } from '@remise/contracts/operations/roster';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, pdfText, queryDatabase, refusal, stranger } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import ICAL from 'ical.js';

const MONTH = { from: inDays(20), to: inDays(50) };

/** A club of its own, with members who can sign in and be Zugbegleiter. */
async function setUp(memberCount: number) {
  const club = await TestClub.create();
  const railway = await Railway.of(await club.as(2));
  const members = await Promise.all(Array.from({ length: memberCount }, () => club.enrol(13)));
  await Promise.all(members.map(({ user }) => railway.qualify(user)));
  return { club, railway, api: railway.api, members };
}

test('a proposal follows offers and absences, and is saved only when it is accepted', async () => {
  const { railway, api, members } = await setUp(3);
  const [away, , keen] = members;
  const run = await railway.run();
  const first = await railway.duty(run, '08:00-12:00');
  await railway.duty(run, '09:00-13:00');
  const third = await railway.duty(run, '10:00-14:00');
  await away.client.call(myRuns.setAvailability, { ...MONTH, availability: 'unavailable' });
  expect(await keen.client.call(myRuns.offer, { id: first.id })).toEqual({ assigned: false });

  const { items } = await api.call(roster.propose, MONTH);
  expect(items.map(({ userId }) => userId)).toEqual([keen.user.id, members[1].user.id, null]);
  const board = async () => (await api.call(roster.board, MONTH)).runs[0];
  expect(await board()).toMatchObject({ vacancies: 3, duties: [{ offers: 1 }, { offers: 0 }, {}] });

  const assignments = items.slice(0, 2).map(({ id, version, userId }) => ({ id, version, userId }));
  const doubled = [...assignments, { id: third.id, version: 1, userId: keen.user.id }];
  expect((await refusal(api.call(roster.assign, { assignments: doubled }))).code).toBe(
    'run.person-busy',
  );
  expect((await board()).vacancies).toBe(3);
  await api.call(roster.assign, { assignments });
  expect((await board()).vacancies).toBe(1);
  expect(await pdfText(await api.send(roster.paper, MONTH))).toContain(
    `08:00–12:00 Test ${keen.user.lastName}`,
  );
  expect((await refusal(api.call(roster.board, { from: inDays(0), to: inDays(100) }))).code).toBe(
    'time.bad-period',
  );
});

test('where members sign themselves up, one of those who try at once gets the duty', async () => {
  const { railway, api, members } = await setUp(4);
  await api.call(operatingRules.update, { version: 1, selfSignUp: true });
  const run = await railway.run();
  const { id } = await railway.duty(run, '08:00-12:00');
  const firing = await railway.duty(run, '13:00-17:00', { functionId: railway.job('Heizer') });
  const { items } = await members[0].client.call(myRuns.vacancies, {});
  expect(items.map(({ qualified }) => qualified)).toEqual([true, false]);
  expect((await refusal(members[0].client.call(myRuns.offer, { id: firing.id }))).code).toBe(
    'duty.not-qualified',
  );

  const outcomes = await Promise.allSettled(
    members.map(({ client }) => client.call(myRuns.offer, { id })),
  );
  const duties = await Promise.all(members.map(({ client }) => client.call(myRuns.duties, {})));
  expect(duties.map(({ total }) => total)).toEqual(
    outcomes.map(({ status }) => Number(status === 'fulfilled')),
  );
  expect(duties.flatMap((page) => page.items)).toHaveLength(1);
});

test('the roster goes out with its PDF, and later only to those whom a change affects', async () => {
  const { club, railway, api, members } = await setUp(3);
  const [steady, replaced, newcomer] = members.map(({ user }) => user.id);
  const run = await railway.run({ title: 'Nikolauszug' });
  await railway.duty(run, '08:00-12:00', { userId: steady });
  const { id } = await railway.duty(run, '13:00-17:00', { userId: replaced });
  const send = async (values = {}) =>
    (await api.call(roster.send, { ...MONTH, ...values })).recipients;
  expect([await send(), await send()]).toEqual([2, 0]);

  await api.call(crew.update, { runId: run.id, id, version: 1, userId: newcomer });
  expect(await send({ message: 'Danke!' })).toBe(2);
  await eventually(async () => {
    const mails = await queryDatabase<{ user_id: string; body: string; attachments: object[] }>(
      `SELECT user_id, body, attachments FROM identity.mail WHERE club_id = $1 AND body LIKE '%Danke!%'`,
      [club.id],
    );
    expect(Object.fromEntries(mails.map((mail) => [mail.user_id, mail.body]))).toEqual({
      [replaced]: expect.stringMatching(/Entfällt:\n- .*13:00–17:00 Zugbegleiter, Nikolauszug/),
      [newcomer]: expect.stringMatching(/Ihre Dienste:\n- .*13:00–17:00/),
    });
    expect(mails[0].attachments).toMatchObject([{ mediaType: 'application/pdf' }]);
  });
  expect(await send({ onlyChanges: false })).toBe(2);
  await api.call(runs.cancel, await railway.latest(run));
  expect(
    (await api.call(roster.recipients, MONTH)).items.map(({ dropped }) => dropped.length),
  ).toEqual([1, 1]);
});

test('the public roster is opt-in, for the club and for each name', async () => {
  const { club, railway, api, members } = await setUp(2);
  const charter = await railway.run({ kind: 'charter', title: 'Hochzeit Geheim' });
  await railway.duty(charter, '08:00-12:00', { userId: members[0].user.id, note: 'Intern' });
  await railway.duty(charter, '09:00-12:00', { userId: members[1].user.id });
  await railway.confirm(charter);
  await railway.run({ title: 'Entwurf' });
  const read = () => stranger(club.slug).call(roster.published, {});
  const claimed = await api.call(clubs.update, { version: 1, publicRoster: true });
  expect([claimed.publicRoster, (await refusal(read())).status]).toEqual([false, 404]);

  await api.call(operatingRules.update, { version: 1, publicRoster: true });
  await eventually(async () => expect((await api.call(clubs.get, {})).publicRoster).toBe(true));
  const { client, user } = members[0];
  await client.call(profile.update, {
    version: (await client.call(profile.get, {})).version,
    namedInPublic: true,
  });
  const shown = await read();
  expect(shown.runs).toMatchObject([
    { duties: [{ userName: `Test ${user.lastName}` }, { userName: '', filled: true }] },
  ]);
  expect(JSON.stringify(shown)).not.toMatch(/Geheim|Intern|[0-9a-f-]{36}/);
});

test('the calendar feed has 09:00 in July as 07:00 UTC, keeps its UID, and ends with its owner', async () => {
  const { railway, api, members } = await setUp(2);
  const [{ client, user }] = members;
  const day = `${new Date().getFullYear() + 1}-07-10`;
  const title = `Fahrt; mit Komma, Umlaut ä und \\ ${'sehr lang '.repeat(10)}!`;
  const { id, runId } = await railway.duty(await railway.run({ day, title }), '09:00-01:30+1', {
    userId: user.id,
  });
  const { url: replaced } = await client.call(myRuns.renewFeed, {});
  const { url } = await client.call(myRuns.renewFeed, {});
  const events = async () =>
    new ICAL.Component(ICAL.parse(await (await fetch(url)).text()))
      .getAllSubcomponents('vevent')
      .map((part) => {
        const { uid, summary, startDate, endDate } = new ICAL.Event(part);
        return {
          uid,
          summary,
          start: startDate.toJSDate().toISOString(),
          end: endDate.toJSDate().toISOString(),
        };
      });
  const [event] = await events();
  expect(event).toMatchObject({
    summary: `Zugbegleiter: ${title}`,
    start: `${day}T07:00:00.000Z`,
    end: `${day}T23:30:00.000Z`,
  });
  await api.call(crew.update, { runId, id, version: 1, startTime: '10:00' });
  expect(await events()).toEqual([{ ...event, start: `${day}T08:00:00.000Z` }]);

  expect((await fetch(url, { method: 'HEAD' })).status).toBe(200);
  const idle = await members[1].client.call(myRuns.renewFeed, {});
  const empty = new ICAL.Component(ICAL.parse(await (await fetch(idle.url)).text()));
  expect(empty.getAllSubcomponents().map(({ name }) => name)).toEqual(['vtimezone']);

  expect((await fetch(replaced)).status).toBe(404);
  await api.call(users.deactivate, { id: user.id });
  expect((await fetch(url)).status).toBe(404);
});
