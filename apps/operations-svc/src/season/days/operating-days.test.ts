import { PDFDocument } from '@cantoo/pdf-lib';
import { users } from '@remise/contracts/identity/users';
import { plans } from '@remise/contracts/maintenance/plans';
import { rules } from '@remise/contracts/maintenance/rules';
import { brakes } from '@remise/contracts/operations/brakes';
import { closing } from '@remise/contracts/operations/closing';
import { crew } from '@remise/contracts/operations/crew';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { operatingRules } from '@remise/contracts/operations/operating-rules';
import { reservations } from '@remise/contracts/operations/reservations';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { runFiles, runs } from '@remise/contracts/operations/runs';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import { SteamLine } from '@remise/testing/season';

let club: TestClub;
let line: SteamLine;

beforeAll(async () => {
  club = await TestClub.create();
  line = await SteamLine.of(await club.as(2));
});

const LATE = { departure: '10:30', firstNumber: 511 };
const textsOf = async (id: string, code: string) =>
  (await line.api.call(runs.get, { id })).findings
    .filter((finding) => finding.code === code)
    .map(({ text }) => text);
const pagesOf = async (response: Response) =>
  (await PDFDocument.load(await response.arrayBuffer())).getPageCount();

async function setRules(values: object) {
  const { version } = await line.api.call(operatingRules.get, {});
  await line.api.call(operatingRules.update, { version, ...values });
}

test('two trainsets that cross where they can are no finding, and one that is shifted makes both not ready', async () => {
  const { api } = line;
  const [day] = line.days(1);
  expect(await api.call(operatingDays.get, { day })).toMatchObject({
    runs: [],
    verdict: null,
    graphs: [],
  });
  const [early, late] = [await line.trainset(day), await line.trainset(day, LATE)];
  const shared = async () =>
    (await api.call(operatingDays.get, { day })).findings
      .filter(({ title }) => !title)
      .map(({ text }) => text);
  expect(await api.call(operatingDays.get, { day })).toMatchObject({
    runs: [{ id: early.id }, { id: late.id }],
    verdict: 'notReady',
    graphs: [{ name: 'Bergbahn', conflicts: [] }],
  });
  expect(await shared()).toEqual([]);

  const text = 'Train 502 and Train 511 are both on the single-track section Dorf – Berg at 10:49.';
  const wish = { runIds: [late.id], shiftMinutes: 10 };
  expect((await api.call(runChanges.preview, wish)).warnings[0].text).toBe(text);
  await api.call(runChanges.apply, wish);
  expect(await shared()).toEqual([text, ...Array(4).fill(expect.stringContaining('single-track'))]);
  expect(await textsOf(early.id, 'singleTrack')).toContain(text);
  await api.call(runs.cancel, await line.railway.latest(late));
  expect(await textsOf(early.id, 'singleTrack')).toEqual([]);
  await line.trainset(day, { departure: '18:00', trips: 1, firstNumber: 506 });
  expect(await shared()).toEqual(['The train number 506 is used more than once on this day.']);
});

test('phone numbers are for the day’s crew and the planners, on the page and in the briefing', async () => {
  const { api, railway } = line;
  const [day] = line.days(1);
  const run = await line.trainset(day);
  const [onDuty, offDuty, planner] = await Promise.all([club.enrol(13), club.as(13), club.as(10)]);
  const driver = await api.call(users.create, {
    firstName: 'Dora',
    lastName: 'Dampf',
    mobile: '079 555 01 02',
  });
  await railway.duty(run, '09:00-16:00', { userId: driver.id });
  await railway.duty(await railway.run({ day, kind: 'event' }), '09:00-16:00', {
    userId: onDuty.user.id,
    placeId: line.placeIds[4],
  });
  await api.call(reservations.create, {
    runId: run.id,
    name: 'Rita',
    groupName: 'Musikverein',
    seats: 30,
    catering: 'Apéro',
  });
  for (const [reader, sees] of [
    [onDuty.client, true],
    [planner, true],
    [offDuty, false],
  ] as const) {
    expect(
      JSON.stringify(await reader.call(operatingDays.get, { day })).includes('079 555 01 02'),
    ).toBe(sees);
    const briefing = await pdfText(await reader.send(operatingDays.briefing, { day }));
    expect(briefing.includes('079 555 01 02')).toBe(sees);
    expect(briefing).toMatch(
      /no train protection.*Au 09:30 11:30 13:30.*Dora Dampf.*Station duties.*Chur.*Train 501.*Musikverein.*Apéro/,
    );
  }
});

test('breaks come off the working time, and must lie within the duty', async () => {
  const { api, railway } = line;
  const run = await railway.run({ day: line.days(1)[0], kind: 'event' });
  const duty = await railway.duty(run, '06:00-17:30', { userId: (await railway.member()).id });
  expect(duty.faults).toMatchObject([{ code: 'longShift' }]);
  const change = (values: object, version = 1) =>
    api.call(crew.update, { runId: run.id, id: duty.id, version, ...values });
  const breaks = [{ startTime: '12:00', endTime: '13:30' }];
  expect(
    (await refusal(change({ breaks: [...breaks, { startTime: '13:00', endTime: '14:00' }] })))
      .errors,
  ).toHaveProperty(['breaks.1.startTime']);
  expect(await change({ breaks })).toMatchObject({ minutes: 600, faults: [] });
  expect((await refusal(change({ endTime: '13:00' }, 2))).code).toBe('duty.bad-break');
  expect((await api.call(closing.get, { id: run.id })).crew).toMatchObject([{ minutes: 600 }]);
});

test('the minimum crew is checked for every train, and neither a break nor a station duty fills it', async () => {
  const { railway } = line;
  const run = await line.trainset(line.days(1)[0], { templateId: null });
  const functionId = railway.job('Heizer');
  await setRules({
    minimumCrews: [
      { traction: 'steam', functionId, perEngine: true },
      { traction: 'diesel', functionId: railway.job('Zugchef') },
    ],
  });
  await railway.duty(run, '06:00-14:45', {
    functionId,
    breaks: [
      { startTime: '10:10', endTime: '10:25' },
      { startTime: '11:50', endTime: '12:20' },
    ],
  });
  await railway.duty(run, '06:00-16:00', { functionId, stationary: true });
  await railway.duty(run, '06:00-16:00', { functionId, trainee: true });
  expect(await textsOf(run.id, 'shortCrew')).toEqual([
    'Train 503, 506: The minimum crew has 1 × Heizer; on duty while the train runs: 0.',
  ]);
  await railway.duty(run, '11:00-16:00', { functionId });
  expect(await textsOf(run.id, 'shortCrew')).toEqual([]);
  await railway.setTrain(run, [run.engine, await railway.engine(), run.coach]);
  expect(await textsOf(run.id, 'shortCrew')).toEqual([
    expect.stringMatching(/^Train 501, 502, 503, 506: .* 2 × Heizer.*: 1\.$/),
  ]);
  await setRules({ minimumCrews: [] });
});

test('a consist has one brake sheet for each direction, and its weakest part is judged by the club’s table', async () => {
  const { api } = line;
  const { id } = await line.trainset(line.days(1)[0]);
  expect((await api.call(brakes.get, { id })).sheets).toMatchObject([
    {
      fromName: 'Au',
      toName: 'Chur',
      trainNumbers: ['501', '503', '505'],
      rulingSection: 'Berg – Egg',
      requiredRatio: 65,
      requiredPartialRatio: null,
      faults: [],
    },
    {
      fromName: 'Chur',
      toName: 'Au',
      trainNumbers: ['502', '504', '506'],
      rulingSection: 'Egg – Berg',
      requiredRatio: 75,
    },
  ]);
  await setRules({
    partialRatios: [
      { gradientPermille: 25, ratio: 76 },
      { gradientPermille: 12, ratio: 75 },
    ],
  });
  expect(await textsOf(id, 'weakPart')).toEqual(
    ['Egg – Chur', 'Chur – Egg'].map((section) =>
      expect.stringMatching(`^${section}: .* is 75 %, and 76 %`),
    ),
  );
  expect(await textsOf(id, 'noPartialRequirement')).toHaveLength(1);
  await setRules({ partialRatios: [] });
});

test('a trainset’s papers have at most four pages, and its attachments follow them', async () => {
  const { api } = line;
  const [day] = line.days(1);
  const { id } = await line.trainset(day);
  const pages = await pagesOf(await api.send(runs.papers, { id }));
  expect(pages).toBeLessThanOrEqual(4);
  const order = await PDFDocument.create();
  for (const text of ['Trasse 4711', 'Seite zwei'])
    order.addPage().drawText(text, { x: 50, y: 700 });
  const files = [
    new File([Buffer.from(await order.save())], 'Trasse.pdf'),
    new File(['%PDF-1.4\nkaputt'], 'Kaputt.pdf'),
    new File(['Notiz'], 'Notiz.txt'),
  ];
  for (const file of files) await api.upload(runFiles.operations.add, { ownerId: id }, file);
  const expected =
    /Trasse\.pdf.*Notiz\.txt Not appended.*Ruling section Berg – Egg.*Trasse 4711 Seite zwei Attachment 2 is damaged/;
  expect(await pdfText(await api.send(runs.papers, { id }))).toMatch(expected);
  expect(await pdfText(await api.send(operatingDays.briefing, { day, complete: true }))).toMatch(
    expected,
  );
});

test('one action closes a day with its trains’ counts, all or nothing', async () => {
  const { api, railway } = line;
  const day = inDays(-2);
  const runIds = [(await line.trainset(day)).id, (await line.trainset(day, LATE)).id];
  await railway.run({ day, title: 'Nie gefahren' });
  await api.call(reservations.create, { runId: runIds[0], name: 'Gruppe', seats: 30 });
  expect((await refusal(api.call(operatingDays.close, { day }))).code).toBe(
    'operating-day.nothing-to-close',
  );
  await api.call(runChanges.apply, { runIds, command: 'confirm', reason: 'Test' });
  const [, { trainId }] = (await api.call(closing.get, { id: runIds[0] })).trains;
  const stray = [{ trainId: line.lineId, passengers: 1 }];
  expect(
    (await refusal(api.call(operatingDays.close, { day, trains: stray }))).errors,
  ).toHaveProperty(['trains.0.trainId']);

  expect(
    await api.call(operatingDays.close, { day, trains: [{ trainId, passengers: 25 }] }),
  ).toEqual({ closed: 2, drafts: ['Nie gefahren'] });
  expect(await api.call(closing.get, { id: runIds[0] })).toMatchObject({
    status: 'closed',
    passengers: 55,
    vehicles: [{ metres: 66_000 }, {}],
  });
  const [coming] = line.days(1);
  await railway.confirm(await line.trainset(coming));
  expect((await refusal(api.call(operatingDays.close, { day: coming }))).code).toBe(
    'run.not-yet-run',
  );
});

test('the planned km say on which run an engine passes a due point, and which runs come after it', async () => {
  const { api } = line;
  const days = line.days(4);
  const { engine } = await line.trainset(days[0]);
  const { runIds } = await line.season(days);
  const rule = await api.call(rules.vehicle.create, { name: 'Auswaschen', everyKm: 100 });
  await api.call(plans.vehicle.create, { ruleId: rule.id, subjectId: engine.id, lastKm: 0 });
  expect((await api.call(operatingDays.vehicles, {})).items[0]).toMatchObject({
    id: engine.id,
    metres: 264_000,
    duePoints: [
      {
        name: 'Auswaschen',
        by: 'metres',
        passedOn: days[1],
        duringRunId: runIds[0],
        laterRunIds: runIds.slice(1),
      },
    ],
  });
});
