// What needs an installation of its own: a mail server, the default matrix and the SuperAdmins.
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { ANONYMOUS } from '@remise/contracts';
import { account } from '@remise/contracts/identity/account';
import { association } from '@remise/contracts/identity/association';
import { DEMO_PASSWORD, auth } from '@remise/contracts/identity/auth';
import { clubs } from '@remise/contracts/identity/clubs';
import { idDocuments } from '@remise/contracts/identity/id-documents';
import { invitations } from '@remise/contracts/identity/invitations';
import { mails } from '@remise/contracts/identity/mail';
import { roles } from '@remise/contracts/identity/roles';
import { system } from '@remise/contracts/identity/system';
import { profile, users } from '@remise/contracts/identity/users';
import { reservations } from '@remise/contracts/operations/reservations';
import { runs } from '@remise/contracts/operations/runs';
import { telling } from '@remise/contracts/operations/telling';
import { effort } from '@remise/contracts/maintenance/work-records';
import { works } from '@remise/contracts/maintenance/works';
import {
  OwnInstallation,
  RemiseProcess,
  eventually,
  loopbackCertificate,
  refusal,
} from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { simpleParser, type ParsedMail } from 'mailparser';
import { TOTP } from 'otpauth';
import { SMTPServer } from 'smtp-server';

const inbox: { to: string; mail: ParsedMail }[] = [];
/** The replies with which the server refuses an address, one for each attempt. */
const refusals: Record<string, number[]> = {
  'grau@verein.example': [451],
  'weg@verein.example': [550],
  'niemand@verein.example': [550],
  'umgezogen@verein.example': [550],
  'vertippt@gast.example': [550],
};

/** As `refusals`, for the installation itself. */
const troubles = { greeting: [] as number[], sender: [] as number[] };
const refusedWith = (responseCode?: number) =>
  responseCode ? Object.assign(new Error('Not now'), { responseCode }) : null;

const folder = mkdtempSync(`${tmpdir()}/remise-smtp-`);
const { key, cert, certFile } = loopbackCertificate(folder);

// It takes no mail without a sign-in, and no sign-in before STARTTLS.
const server = new SMTPServer({
  key,
  cert,
  onConnect: (_, done) => done(refusedWith(troubles.greeting.shift())),
  onMailFrom: (_, __, done) => done(refusedWith(troubles.sender.shift())),
  disableReverseLookup: true,
  onAuth: ({ username, password }, _, done) =>
    done(password === 'p@ss' ? null : new Error('Wrong'), { user: username }),
  onRcptTo: ({ address }, _, done) => done(refusedWith(refusals[address]?.shift())),
  async onData(stream, { envelope }, done) {
    inbox.push({
      to: envelope.rcptTo.map(({ address }) => address).join(),
      mail: await simpleParser(stream),
    });
    done();
  },
});

let site: OwnInstallation;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.server.address() as AddressInfo;
  site = await OwnInstallation.start({
    SMTP_URL: `smtp://remise:p%40ss@127.0.0.1:${port}`,
    NODE_EXTRA_CA_CERTS: certFile,
    SMTP_FROM: 'post@verband.example',
  });
});
afterAll(async () => {
  await site?.stop();
  await new Promise<void>((done) => server.close(done));
  rmSync(folder, { recursive: true });
});

const mailTo = (address: string) =>
  eventually(async () => {
    const index = inbox.findIndex(({ to }) => to === address);
    expect(index).not.toBe(-1);
    return inbox.splice(index, 1)[0].mail;
  });
const tokenFor = async (address: string) => /#(\S+)/.exec((await mailTo(address)).text)[1];
const signIn = (email: string, password: string) =>
  site.stranger.signIn(auth.login, { email, password });

async function join(email: string) {
  const { id } = await site.superadmin.call(users.create, {
    firstName: 'Zoë',
    lastName: 'Dvořák',
    email,
  });
  expect(await site.superadmin.call(invitations.create, { id })).toMatchObject({
    mail: 'queued',
    link: '',
  });
  return site.stranger.signIn(invitations.accept, {
    token: await tokenFor(email),
    password: DEMO_PASSWORD,
  });
}

test('requested mail goes to each recipient alone, is tried again, and is logged as it went', async () => {
  const person = (email: string) =>
    site.superadmin.call(users.create, { firstName: 'A', lastName: 'B', email });
  const admin = { firstName: 'Ad', lastName: 'Min', email: 'vorstand@verein.example', roles: [2] };
  await site.superadmin.call(users.create, admin);
  const people = await Promise.all(['grau@verein.example', ''].map(person));
  const { id } = await site.superadmin.call(idDocuments.create, {
    userId: people[0].id,
    kind: 'other',
  });
  await site.superadmin.upload(
    idDocuments.setScan,
    { id },
    new File(['%PDF-1.4 Plan'], 'Plan für Juli.pdf'),
  );
  const [{ scan }] = await site.query<{ scan: object }>('SELECT scan FROM identity.id_document');
  const { club } = await site.superadmin.call(auth.membership, {});
  await site.query(
    `INSERT INTO identity.outbox (name, envelope, payload) VALUES ('mail.requested', $1, $2)`,
    [
      { actor: { ...ANONYMOUS, club }, requestId: 'test', language: 'de' },
      {
        userIds: people.map((one) => one.id),
        addresses: ['weg@verein.example'],
        subject: 'Dienst\r\nBcc: x@fremd.example',
        text: 'Grüezi <b>',
        attachments: [scan],
      },
    ],
  );

  const mail = await mailTo('grau@verein.example');
  expect([mail.from.value, mail.bcc, mail.html, mail.text.trim()]).toEqual([
    [{ name: 'Verein', address: 'post@verband.example' }],
    undefined,
    false,
    'Grüezi <b>',
  ]);
  // Nobody has signed it, so its answers go to the club.
  expect(mail.replyTo.text).toBe(admin.email);
  expect(mail.attachments.map(({ filename, content }) => [filename, String(content)])).toEqual([
    ['Plan für Juli.pdf', '%PDF-1.4 Plan'],
  ]);
  await eventually(async () =>
    expect(
      (await site.superadmin.call(mails.list, { q: 'Dienst', sort: 'status' })).items,
    ).toMatchObject([
      { status: 'failed', attempts: 1, error: expect.stringContaining('550') },
      { status: 'no-address', attempts: 0 },
      { status: 'sent', attempts: 2 },
    ]),
  );
});

test('crew and guests whose mail is refused count as not told, and as unreachable', async () => {
  const api = site.superadmin;
  const railway = await Railway.of(api);
  const { id } = await railway.run({ kind: 'event' });
  const member = await api.call(users.create, {
    firstName: 'Um',
    lastName: 'Gezogen',
    email: 'umgezogen@verein.example',
    phone: '044 555 00 00',
  });
  await railway.duty({ id }, '08:00-12:00', { userId: member.id });
  const book = (email: string) =>
    api.call(reservations.create, { runId: id, name: 'Gast', seats: 1, email });
  const [typo] = await Promise.all(['vertippt@gast.example', 'richtig@gast.example'].map(book));
  const { version } = await railway.confirm({ id });
  await api.call(telling.toldInPerson, { id, only: [member.id] });
  await api.call(runs.updateDetails, { id, version, day: inDays(31) });

  expect(await api.call(telling.tell, { id })).toEqual({ told: 3, unreachable: [] });
  expect((await mailTo('richtig@gast.example')).replyTo.text).toBe(OwnInstallation.EMAIL);
  await eventually(async () =>
    expect((await api.call(telling.untold, { id })).items).toMatchObject([
      {
        id: member.id,
        reachable: false,
        phone: '044 555 00 00',
        changes: [expect.any(String), expect.any(String)],
      },
      { id: typo.id, reachable: false, changes: [expect.stringContaining('→')] },
    ]),
  );
});

test('a refused greeting or sender is tried again, since the recipient is not the cause', async () => {
  for (const [step, code] of [
    ['greeting', 554],
    ['sender', 550],
  ] as const) {
    const email = `${step}@verein.example`;
    const { id } = await site.superadmin.call(users.create, {
      firstName: 'A',
      lastName: step,
      email,
    });
    troubles[step].push(code);
    await site.superadmin.call(invitations.create, { id });
    expect((await mailTo(email)).replyTo.text).toBe(OwnInstallation.EMAIL);
    expect(troubles[step]).toEqual([]);
  }
});

test('a reset link reaches only its owner, works once and ends all sessions', async () => {
  const email = 'vergesslich@verein.example';
  const session = await join(email);
  const logged = (await site.superadmin.call(mails.list, {})).total;
  for (const address of ['niemand@verein.example', email]) {
    const answer = await site.stranger.send(account.requestReset, { email: address });
    expect([answer.status, await answer.text()]).toEqual([202, '{}']);
  }
  const reset = { token: await tokenFor(email), password: 'ein neues Passwort' };
  expect([inbox, (await site.superadmin.call(mails.list, {})).total]).toEqual([[], logged]);

  await site.stranger.call(account.reset, reset);
  expect((await refusal(site.stranger.call(account.reset, reset))).code).toBe('auth.bad-link');
  expect((await session.send(auth.me)).status).toBe(401);
  await signIn(email, reset.password);
  expect(site.process.output).not.toContain(reset.token);
  await eventually(async () =>
    expect(await site.query(`SELECT FROM identity.mail WHERE confidential AND body <> ''`)).toEqual(
      [],
    ),
  );
});

test('a new sign-in address holds once its link is opened, unless that has expired', async () => {
  const client = await join('alt@verein.example');
  const email = 'neu@verein.example';
  const ask = () =>
    client
      .call(account.changeEmail, { currentPassword: DEMO_PASSWORD, email })
      .then(() => tokenFor(email));
  const stale = await ask();
  await site.query('UPDATE identity.account_link SET expires_at = now()');
  expect((await refusal(site.stranger.call(account.confirmEmail, { token: stale }))).code).toBe(
    'auth.bad-link',
  );
  expect((await refusal(signIn(email, DEMO_PASSWORD))).status).toBe(401);
  await site.stranger.call(account.confirmEmail, { token: await ask() });
  expect(await client.call(auth.me, {})).toMatchObject({ email });
});

test('a reset lifts the block that wrong passwords have caused', async () => {
  const email = 'gesperrt@verein.example';
  await join(email);
  for (let guess = 0; guess < 10; guess++) await refusal(signIn(email, 'falsch'));
  expect((await refusal(signIn(email, DEMO_PASSWORD))).status).toBe(429);
  await site.stranger.call(account.requestReset, { email });
  await site.stranger.call(account.reset, {
    token: await tokenFor(email),
    password: 'ein neues Passwort',
  });
  expect(await (await signIn(email, 'ein neues Passwort')).call(auth.me, {})).toMatchObject({
    email,
  });
});

test('club mail follows a new sign-in address, and one that is taken says so', async () => {
  await join('besetzt@verein.example');
  await join('umzug@verein.example');
  const client = await signIn('umzug@verein.example', DEMO_PASSWORD);
  const moveTo = async (email: string) => {
    await client.call(account.changeEmail, { email, currentPassword: DEMO_PASSWORD });
    return site.stranger.call(account.confirmEmail, { token: await tokenFor(email) });
  };
  expect((await refusal(moveTo('besetzt@verein.example'))).code).toBe('account.address-taken');
  await moveTo('angekommen@verein.example');
  const { email, version } = await client.call(profile.get, {});
  expect(email).toBe('angekommen@verein.example');

  await client.call(profile.update, { version, email: 'post@daheim.example' });
  await site.stranger.call(account.requestReset, { email: 'post@daheim.example' });
  const { text } = await mailTo('post@daheim.example');
  expect(text).toContain('a…@verein.example');
  expect(text).not.toContain('#');
});

test('an address with an umlaut in its domain gets mail, and signs in in either spelling', async () => {
  const email = 'anna@bäckerei.example';
  await join(email);
  for (const spelling of ['Anna@BÄCKEREI.example', 'anna@xn--bckerei-5wa.example'])
    expect(await (await signIn(spelling, DEMO_PASSWORD)).call(auth.me, {})).toMatchObject({
      email,
    });
});

test('an invitation that the mail server refuses is not shown as open', async () => {
  const api = site.superadmin;
  const { id } = await api.call(users.create, {
    firstName: 'Nie',
    lastName: 'Mand',
    email: 'niemand@verein.example',
  });
  await api.call(invitations.create, { id });
  await eventually(async () =>
    expect(await api.call(users.get, { id })).toMatchObject({
      invitedUntil: null,
      invitationFailed: true,
    }),
  );
  const { services } = await api.call(system.status, {});
  expect(services[0].status.failedJobs[0]).toMatchObject({
    title: 'Einladung: Verein',
    final: true,
  });
});

test('a waiting invitation is not mailed once another has replaced it', async () => {
  const [api, email] = [site.superadmin, 'zweimal@verein.example'];
  const { id } = await api.call(users.create, { firstName: 'Zwei', lastName: 'Mal', email });
  await site.query(`ALTER TABLE identity.mail ALTER due_at SET DEFAULT 'infinity'`);
  await api.call(invitations.create, { id });
  await api.call(invitations.create, { id });
  await site.query(`ALTER TABLE identity.mail ALTER due_at SET DEFAULT now();
    UPDATE identity.mail SET due_at = created_at, status = 'held' WHERE due_at = 'infinity'`);
  expect(
    await site.stranger.call(invitations.inspect, { token: await tokenFor(email) }),
  ).toMatchObject({ email });
  await eventually(async () =>
    expect((await api.call(mails.list, { q: 'Zwei Mal' })).items).toMatchObject([
      { status: 'sent' },
      { status: 'outdated' },
    ]),
  );
});

test('during maintenance one can still end a view or a session, ask for a link and open one', async () => {
  const [api, email] = [site.superadmin, 'wartung@verein.example'];
  const { id, version } = await api.call(users.create, {
    firstName: 'War',
    lastName: 'Tung',
    email,
    roles: [2],
  });
  await api.call(invitations.create, { id });
  const token = await tokenFor(email);
  const mode = await api.call(system.setInstallationMode, { version: 1, readOnly: true });
  await site.stranger.call(invitations.inspect, { token });
  const admin = await site.stranger.signIn(invitations.accept, { token, password: DEMO_PASSWORD });
  await admin.call(roles.viewAs, { role: 13 });
  await admin.call(roles.endViewAs, {});
  await site.stranger.call(account.requestReset, { email });
  await mailTo(email);
  expect((await refusal(admin.call(users.updateDetails, { id, version, town: 'Au' }))).status).toBe(
    503,
  );
  await admin.call(account.endSession, { id: (await admin.call(account.sessions, {}))[0].id });
  await api.call(system.setInstallationMode, { version: mode.version, readOnly: false });
});

test('an erasure that fails in one service holds up no other, and is finished later', async () => {
  const api = site.superadmin;
  const work = await api.call(works.createPlanned, { title: 'Dach' });
  const anonymise = async (lastName: string) => {
    const { id } = await api.call(users.create, { firstName: 'Paul', lastName });
    await api.call(effort.book, { workId: work.id, userId: id, minutes: 60 });
    await api.call(idDocuments.create, { userId: id, kind: 'passport' });
    const { version } = await api.call(users.deactivate, { id });
    return api.call(users.anonymise, { id, version });
  };
  await site.query('ALTER FUNCTION maintenance.replace_actor RENAME TO out_of_order');
  const { id: userId, firstName, lastName } = await anonymise('Wartend');
  const booked = async () => (await api.call(effort.list, { userId })).items[0].personName;
  expect((await api.call(idDocuments.list, { userId })).total).toBe(0);
  expect(await booked()).toBe('Paul Wartend');
  expect(JSON.stringify(await site.query('SELECT * FROM identity.erasure'))).not.toContain(
    'Wartend',
  );

  await site.query('ALTER FUNCTION maintenance.out_of_order RENAME TO replace_actor');
  await anonymise('Danach');
  await eventually(async () => expect(await booked()).toBe(`${firstName} ${lastName}`));
});

test('a new default reaches every club, but not the cells that a club has overridden', async () => {
  await site.superadmin.call(clubs.create, { name: 'Zweiter', slug: 'zweiter' });
  const cell = { resource: 'places', role: 13 } as const;
  await site.superadmin.call(roles.change, { version: 1, changes: [{ ...cell, mark: '' }] });
  await site.superadmin.call(roles.changeDefault, {
    version: 1,
    changes: [{ ...cell, mark: 'E' }],
  });
  const cellIn = async (club: string) => {
    const row = (await site.superadmin.with({ club }).call(roles.matrix, {})).rows.find(
      ({ resource }) => resource === 'places',
    );
    return [row.marks[11], row.defaults[11]];
  };
  expect([await cellIn('verein'), await cellIn('zweiter')]).toEqual([
    ['', 'E'],
    ['E', 'E'],
  ]);
});

test('SuperAdmins are appointed and dismissed, but never the last', async () => {
  const second = await join('zweite@verein.example');
  const { id } = await site.superadmin.call(association.appoint, {
    email: 'zweite@verein.example',
  });
  expect((await second.call(association.superadmins, {})).total).toBe(2);
  await second.call(association.dismiss, { id });
  const { accountId } = await site.superadmin.call(auth.me, {});
  expect((await refusal(site.superadmin.call(association.dismiss, { id: accountId }))).code).toBe(
    'association.last-superadmin',
  );
});

test('remise recover lets a SuperAdmin back in who has lost password and phone, and is throttled', async () => {
  const { EMAIL } = OwnInstallation;
  const { secret } = await site.superadmin.call(account.offerTotp, {
    currentPassword: DEMO_PASSWORD,
  });
  await site.superadmin.call(account.enableTotp, { code: new TOTP({ secret }).generate() });
  await Promise.all(Array.from({ length: 11 }, () => refusal(signIn(EMAIL, 'vergessen'))));
  const recover = (email: string) =>
    new RemiseProcess(['recover', email], { REMISE_DATA_DIR: site.folder });

  const [mistyped, right] = [recover('wer@verband.example'), recover(EMAIL)];
  expect([await mistyped.exitCode, await right.exitCode]).toEqual([1, 0]);
  expect(mistyped.output).toContain(`SuperAdmins: ${EMAIL}`);
  await site.stranger.call(account.reset, {
    token: await right.printed(/reset#(\S+)/),
    password: 'wieder im Haus',
  });
  expect(await (await signIn(EMAIL, 'wieder im Haus')).call(auth.me, {})).toMatchObject({
    superadmin: true,
  });
});
