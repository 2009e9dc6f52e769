import { myTime } from '@remise/contracts/identity/time';
import { effort } from '@remise/contracts/maintenance/work-records';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { TestClub, demoClient, pdfText, refusal } from '@remise/testing';
import { inDays } from '@remise/testing/railway';
import { Workshop } from '@remise/testing/workshop';

test('workshop and other hours add up by year, and print as a statement', async () => {
  const club = await TestClub.create();
  const [api, other] = await Promise.all([club.as(3), club.as(2)]);
  const workshop = new Workshop(api);
  const work = await workshop.defect(await workshop.vehicle(), { title: 'Lager' });
  const day = inDays(0);
  await api.call(effort.book, { workId: work.id, day, minutes: 90 });
  const { id } = await api.call(myTime.create, {
    day,
    minutes: 300,
    activity: 'Gastfahrt',
    driving: true,
  });
  await api.call(myTime.create, { day: '2020-05-01', minutes: 60, activity: 'Kiosk' });
  await api.call(myTime.setMinimum, { minimumMinutes: 3000 });

  const { year, years } = await api.call(myTime.get, {});
  expect(years).toMatchObject([
    { work: 90, other: 300, total: 390, practice: 300 },
    { year: 2020, total: 60 },
  ]);
  expect(await pdfText(await api.send(myTime.statement, { year: year.year }))).toMatch(
    /Total 6:30 h.*50:00 h.*Lager.*Gastfahrt/,
  );
  expect((await refusal(other.call(myTime.deactivate, { id }))).status).toBe(404);
  expect(
    (await refusal(api.call(myTime.create, { day, minutes: 1200, activity: 'X' }))).errors,
  ).toHaveProperty('minutes');
  expect(
    (await refusal(api.call(myTime.update, { id, version: 1, day: inDays(1) }))).errors,
  ).toHaveProperty('day');
});

test('the duties of closed runs are listed, and agree with the roster’s hours', async () => {
  let checked = 0;
  for (const role of [2, 3, 4, 5, 6, 8, 10, 12, 13]) {
    const api = await demoClient('dampfbahn', role);
    for (const { year, minutes } of (await api.call(myRuns.hours, {})).items) {
      const time = await api.call(myTime.get, { year });
      const listed = time.entries.filter(({ source }) => source === 'duty');
      expect([time.year.duty, listed.reduce((sum, entry) => sum + entry.minutes, 0)]).toEqual([
        minutes,
        minutes,
      ]);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(0);
});
