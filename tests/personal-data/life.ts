import { randomUUID } from 'node:crypto';
import { ApiClient, type RequestOf } from '@remise/contracts';
import { imports } from '@remise/contracts/data/imports';
import { news } from '@remise/contracts/archive/news';
import { sending } from '@remise/contracts/archive/sending';
import { account } from '@remise/contracts/identity/account';
import { DEMO_PASSWORD } from '@remise/contracts/identity/auth';
import { certificateTypes, certificates } from '@remise/contracts/identity/certificates';
import { myIdDocuments } from '@remise/contracts/identity/id-documents';
import { invitations } from '@remise/contracts/identity/invitations';
import { mails } from '@remise/contracts/identity/mail';
import { drafts, messages } from '@remise/contracts/identity/messages';
import { reminders } from '@remise/contracts/identity/reminders';
import { myTime } from '@remise/contracts/identity/time';
import { profile, users } from '@remise/contracts/identity/users';
import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import { checklists } from '@remise/contracts/maintenance/checklists';
import { releases } from '@remise/contracts/maintenance/releases';
import { effort, workNotes } from '@remise/contracts/maintenance/work-records';
import { workflow, works } from '@remise/contracts/maintenance/works';
import { closing } from '@remise/contracts/operations/closing';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { roster } from '@remise/contracts/operations/roster';
import { eventually, stranger, type TestClub } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { targetOf } from '@remise/testing/workshop';

export const NAME = 'Fritz Zwahlenberger';
export const TRACES = /zwahlenberg|vorherig|Zypressenweg|765 ?43 ?21|X99887766/i;

export async function invite(admin: ApiClient, id: string): Promise<ApiClient> {
  const { link } = await admin.call(invitations.create, { id });
  const token = new URL(link).hash.slice(1);
  return stranger(admin.options.club).signIn(invitations.accept, {
    token,
    password: DEMO_PASSWORD,
  });
}

export async function anonymise(admin: ApiClient, id: string): Promise<string> {
  const former = await admin.call(
    users.anonymise,
    targetOf(await admin.call(users.deactivate, { id })),
  );
  return `${former.firstName} ${former.lastName}`;
}

/** As the web app sends a write, so that its answer is kept. */
const keyed = (api: ApiClient): ApiClient =>
  new ApiClient({
    ...api.options,
    headers: { ...api.options.headers, 'idempotency-key': randomUUID() },
  });

/** A member who has used every area of the club, as its head. Gives the records that name him. */
export async function richLife(club: TestClub, email: string) {
  const { client: admin, user: colleague } = await club.holder(2);
  const list = `Vorname;Nachname;E-Mail;Strasse\nFritz;Vorherig;${email};Zypressenweg 77\nUte;Bleibt;;\n`;
  const { id: importId } = await admin.upload(
    imports.upload,
    { kind: 'people' },
    new File([list], 'Liste.csv'),
  );
  await admin.call(imports.run, { id: importId });
  const imported = await eventually(async () => {
    const { items } = await admin.call(users.list, { q: 'Vorherig' });
    expect(items).toHaveLength(1);
    return items[0];
  });
  const { id } = await admin.call(users.setRoles, { ...targetOf(imported), roles: [2] });
  const fritz = await invite(admin, id);
  await fritz.call(news.create, { title: 'Unter dem alten Namen' });
  const { version } = await fritz.call(profile.get, {});
  await fritz.call(profile.update, { version, lastName: 'Zwahlenberger', mobile: '079 765 43 21' });
  await stranger().call(account.requestReset, { email });

  const passport = await keyed(fritz).call(myIdDocuments.create, {
    kind: 'passport',
    number: 'X99887766',
  });
  for (const side of ['vorn', 'hinten'])
    await fritz.upload(
      myIdDocuments.setScan,
      { id: passport.id },
      new File([`%PDF-1.4 ${NAME} ${side}`], 'Pass.pdf'),
    );
  const types = (await admin.call(certificateTypes.list, {})).items.slice(0, 2);
  for (const [userId, { id: typeId }] of [
    [id, types[0]],
    [id, types[1]],
    [(await club.holder(13)).user.id, types[0]],
  ] as const)
    await admin.call(certificates.create, {
      userId,
      typeId,
      issuedOn: inDays(-400),
      expiresOn: inDays(-3),
    });
  await admin.call(reminders.check, {});

  const railway = await Railway.of(fritz);
  await railway.qualify({ id });
  const [past, coming, engine] = [
    await railway.run({ day: inDays(-2) }),
    await railway.run(),
    await railway.engine(),
  ];
  for (const run of [past, coming]) {
    await railway.setTrain(run, [engine]);
    await railway.duty(run, '08:00-12:00', { userId: id });
    await railway.duty(run, '08:00-12:00', { userId: await qualified(railway, colleague.id) });
    await railway.confirm(run);
  }
  await admin.call(closing.close, await railway.latest(past));
  await fritz.call(myRuns.setAvailability, {
    from: inDays(5),
    to: inDays(5),
    availability: 'unavailable',
  });
  await fritz.call(roster.send, { from: inDays(0), to: inDays(31), onlyChanges: false });
  await fritz.call(myTime.create, { day: inDays(-1), minutes: 150, activity: 'Kiosk' });

  const defect = {
    vehicleId: engine.id,
    title: 'Riss',
    description: `Rückfragen an ${NAME}, 079 765 43 21`,
  };
  const work = await keyed(fritz).call(works.reportDefect, defect);
  await admin.call(effort.book, { workId: work.id, userId: id, minutes: 90 });
  await fritz.call(workNotes.add, { workId: work.id, text: 'Blech bestellt' });
  await admin.call(workNotes.add, { workId: work.id, text: `${NAME} weiss Bescheid` });
  await fritz.call(workflow.close, targetOf(await admin.call(works.getOpen, { id: work.id })));
  const form: RequestOf<typeof checklistTemplates.club.create> = {
    name: 'Rundgang',
    sections: [{ title: 'Kessel', points: [{ kind: 'yesNo', label: 'Dicht' }] }],
  };
  const { id: templateId } = await fritz.call(checklistTemplates.club.create, form);
  await fritz.call(checklists.start, { templateId });
  const checklist = await fritz.call(checklists.start, { templateId, vehicleId: engine.id });
  const answered = await fritz.call(checklists.answer, {
    id: checklist.id,
    point: '1.1',
    choice: 'yes',
  });
  await fritz.call(checklists.complete, targetOf(answered));
  await fritz.call(releases.takeOut, { vehicleId: engine.id, remark: 'Revision' });

  await fritz.call(news.create, { title: 'Abschied', body: `Es grüsst ${NAME}, ${email}` });
  await fritz.call(messages.send, {
    userIds: [colleague.id],
    subject: 'Schlüssel',
    text: `Gruss, ${NAME}`,
  });
  await admin.call(messages.send, { userIds: [id], subject: 'Danke', text: 'Bis bald' });
  const draft = await fritz.call(drafts.create, {
    userIds: [colleague.id],
    subject: 'Rundbrief',
    text: 'Hallo',
  });
  await fritz.call(drafts.send, targetOf(draft));
  await fritz.call(sending.mail, {
    operationId: users.export.id,
    input: { id },
    addresses: ['amt@post.example'],
  });
  await eventually(async () =>
    expect((await admin.call(mails.list, { q: '.json' })).total).toBe(1),
  );

  return {
    id,
    fritz,
    importId,
    records: [id, importId, past.id, coming.id, engine.id, work.id, checklist.id],
  };
}

async function qualified(railway: Railway, id: string): Promise<string> {
  await railway.qualify({ id });
  return id;
}
