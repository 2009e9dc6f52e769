import { imports } from '@remise/contracts/data/imports';
import { auth } from '@remise/contracts/identity/auth';
import { idDocuments } from '@remise/contracts/identity/id-documents';
import { groups } from '@remise/contracts/identity/groups';
import { changes } from '@remise/contracts/identity/logs';
import { messages } from '@remise/contracts/identity/messages';
import { profile, users } from '@remise/contracts/identity/users';
import { checklistDocuments } from '@remise/contracts/maintenance/checklists';
import { effort } from '@remise/contracts/maintenance/work-records';
import { works } from '@remise/contracts/maintenance/works';
import { TestClub, eventually, queryDatabase } from '@remise/testing';
import { NAME, TRACES, anonymise, invite, richLife } from './life';
import { inAnswers, inFiles, inTables } from './search';

describe('a member who has used every area, and belongs to two clubs', () => {
  const since = Date.now();
  let [club, other]: TestClub[] = [];
  let life: Awaited<ReturnType<typeof richLife>>;
  let [email, idInOther] = ['', ''];

  beforeAll(async () => {
    [club, other] = [await TestClub.create(), await TestClub.create()];
    email = `zwahlenberger@${club.slug}.example`;
    life = await richLife(club, email);
    const person = { firstName: 'Fritz', lastName: 'Zwahlenberger', email };
    idInOther = (await other.superadmin.call(users.create, person)).id;
    await invite(other.superadmin, idInOther);
  }, 120_000);

  test('finds all of it in his export', async () => {
    expect(await (await life.fritz.send(profile.export, {})).json()).toMatchObject({
      withheld: [],
      signInAddress: email,
      idDocuments: [{ number: 'X99887766' }],
      certificates: [{}, {}],
      otherHours: [{ activity: 'Kiosk', minutes: 150 }],
      workshopHours: [{ workTitle: 'Riss', minutes: 90 }],
      servedDuties: [{ minutes: 240 }],
      duties: [{ runTitle: 'Fahrt 1', functionName: 'Zugbegleiter' }, { runTitle: 'Fahrt 2' }],
      availability: [{ availability: 'unavailable' }],
      works: [{ title: 'Riss' }],
      workNotes: [{ text: 'Blech bestellt' }],
      checklists: [{ name: 'Rundgang' }, { name: 'Rundgang' }],
      releases: [{ remark: 'Revision' }],
      news: [{}, { title: 'Abschied' }],
      mailDrafts: [{ subject: 'Rundbrief' }],
      messages: expect.arrayContaining([
        expect.objectContaining({ subject: 'Schlüssel', outgoing: true }),
        expect.objectContaining({ subject: 'Danke', text: 'Bis bald' }),
      ]),
    });
  });

  test('has his hours, but not his correspondence, in an admin’s export while he can sign in', async () => {
    const exported = await (await (await club.as(2)).send(users.export, { id: life.id })).json();
    expect(exported).toMatchObject({ withheld: ['mailDrafts', 'messages'], otherHours: [{}] });
    expect(JSON.stringify(exported)).not.toContain('Bis bald');
  });

  test('is then named only in signed records and in what others typed', async () => {
    const admin = await club.as(2);
    expect(await inTables(TRACES)).toEqual(
      expect.arrayContaining(['audit.after', 'idempotency.result', 'mail.body', 'outbox.envelope']),
    );
    expect((await inFiles(TRACES, since)).length).toBeGreaterThanOrEqual(6);
    const standIn = await anonymise(admin, life.id);

    const answers = await inAnswers(admin, TRACES, life.records);
    const signed =
      /^(releases|checklists|works|workflow|logbook|\w*[lL]og\w*)\.\w+ (signer|actor|\w+By)Name$/;
    expect(answers).toContain('releases.list signerName');
    expect(answers.filter((answer) => !signed.test(answer))).toEqual([
      'changes.list after',
      'changes.mine after',
      'history.record after',
      'history.work after',
      'profile.export text',
      'workNotes.list text',
    ]);
    const logged = (await admin.call(changes.list, { limit: 200 })).items;
    expect(logged.filter((change) => TRACES.test(JSON.stringify(change)))).toMatchObject([
      { entity: 'work_note', actorName: (await admin.call(auth.me, {})).name },
    ]);
    expect((await admin.call(effort.list, {})).items).toMatchObject([{ personName: standIn }]);
    expect(await (await admin.send(imports.file, { id: life.importId })).text()).toContain(
      'gelöscht',
    );
    const inbox = (await admin.call(messages.list, {})).items.map(({ text }) => text).join('\n');
    expect(inbox).toMatch(/Test Person \d, Erste Hilfe: abgelaufen/);
    expect(inbox).not.toContain(`${standIn},`);

    const documents = (await admin.call(checklistDocuments.list, {})).items;
    const files = await queryDatabase<{ sha256: string }>(
      `SELECT file ->> 'sha256' AS sha256 FROM maintenance.checklist_document WHERE id = ANY($1)`,
      [documents.map(({ id }) => id)],
    );
    expect(await inFiles(TRACES, since)).toEqual(files.map(({ sha256 }) => sha256));
  }, 120_000);

  test('stays who he is in the other club, and is a new author when he returns', async () => {
    expect(await other.superadmin.call(users.get, { id: idInOther })).toMatchObject({
      signInEmail: email,
    });
    const admin = await club.as(2);
    const { id } = await admin.call(users.create, {
      firstName: 'Fritz',
      lastName: 'Zwahlenberger',
      email,
      roles: [2],
    });
    const again = await invite(admin, id);
    await again.call(groups.create, { name: 'Rückkehrer' });
    expect((await again.call(changes.mine, {})).items).toMatchObject([
      { entity: 'club_group', actorName: NAME },
    ]);
    await anonymise(admin, id);
  });

  test('leaves no other trace in any table once the last club has anonymised him', async () => {
    await anonymise(other.superadmin, idInOther);
    expect(await inTables(TRACES)).toEqual([
      'audit.after',
      'checklist.completed_by_name',
      'checklist.started_by_name',
      'log_entry.actor_name',
      'release.signer_name',
      'work.closed_by_name',
      'work_note.text',
      'work_step.actor_name',
    ]);
    const audited = await queryDatabase(
      ['identity', 'operations', 'maintenance', 'archive']
        .map((service) => `SELECT entity FROM ${service}.audit t WHERE t::text ~* $1`)
        .join(' UNION ALL '),
      [TRACES.source],
    );
    expect(audited).toEqual([{ entity: 'work_note' }]);
  });
});

test('a namesake keeps his name, a partner the shared address, and another club its equal scan', async () => {
  const [club, other] = [await TestClub.create(), await TestClub.create()];
  const admin = await club.as(2);
  const home = { firstName: 'Hans', lastName: 'Doppelt', street: 'Ahornweg 5', roles: [2] };
  const father = await admin.call(users.create, { ...home, email: `vater@${club.slug}.example` });
  const asFather = await invite(admin, father.id);
  const son = await asFather.call(users.create, home);
  const work = await asFather.call(works.createPlanned, { title: 'Dach' });
  for (const { id: userId } of [father, son])
    await asFather.call(effort.book, { workId: work.id, userId, minutes: 60 });
  const scan = async (api: typeof admin, userId: string) => {
    const { id } = await api.call(idDocuments.create, { userId, kind: 'passport' });
    return api.upload(idDocuments.setScan, { id }, new File([`%PDF-1.4 ${club.slug}`], 'Pass.pdf'));
  };
  await scan(admin, father.id);
  const equal = await scan(other.superadmin, (await other.superadmin.call(users.create, home)).id);

  const standIn = await anonymise(admin, father.id);
  expect(await admin.call(users.get, { id: son.id })).toMatchObject(home);
  const hours = (await admin.call(effort.list, {})).items;
  expect(Object.fromEntries(hours.map(({ userId, personName }) => [userId, personName]))).toEqual({
    [father.id]: standIn,
    [son.id]: 'Hans Doppelt',
  });
  expect((await other.superadmin.send(idDocuments.scan, { id: equal.id })).ok).toBe(true);
});

test('someone whose record alone was emptied earlier is erased by the names that their ids lead to', async () => {
  const club = await TestClub.create();
  const admin = await club.as(2);
  const person = {
    firstName: 'Ida',
    lastName: 'Altfallow',
    email: `ida@${club.slug}.example`,
    roles: [2],
  };
  const { id } = await admin.call(users.create, person);
  const ida = await invite(admin, id);
  const { accountId } = await ida.call(auth.me, {});
  const work = await ida.call(works.createPlanned, { title: 'Tor' });
  await admin.call(effort.book, { workId: work.id, userId: id, minutes: 60 });
  await ida.call(messages.send, {
    userIds: [(await club.holder(2)).user.id],
    subject: 'Tor',
    text: 'Fertig',
  });

  const event = { userId: id, accountId, name: 'Ehemaliges Mitglied' };
  await queryDatabase(
    `WITH emptied AS (
       UPDATE identity.club_user SET first_name = 'Ehemaliges', last_name = 'Mitglied', email = '', account_id = NULL,
         active = false, anonymised = true, updated_at = now() WHERE id = $1),
     blanked AS (UPDATE identity.audit SET before = NULL, after = NULL WHERE record_id = $1),
     closed AS (UPDATE identity.account SET name = '' WHERE id = $2)
     INSERT INTO identity.outbox (name, envelope, payload)
     SELECT 'user.anonymised', envelope, $3 FROM identity.outbox WHERE envelope #>> '{actor,club,id}' = $4 LIMIT 1`,
    [id, accountId, event, club.id],
  );
  await eventually(async () =>
    expect(
      await queryDatabase(
        'SELECT FROM identity.erasure WHERE user_id = $1 UNION ALL SELECT FROM identity.audit WHERE club_id = $2 AND actor_id = $1',
        [id, club.id],
      ),
    ).not.toEqual([]),
  );
  // Any erasure works off those that wait.
  await anonymise(
    admin,
    (await admin.call(users.create, { firstName: 'Noch', lastName: 'Jemand' })).id,
  );
  await eventually(async () =>
    expect(await inTables(/Altfallow/i)).toEqual(['work_step.actor_name']),
  );
});
