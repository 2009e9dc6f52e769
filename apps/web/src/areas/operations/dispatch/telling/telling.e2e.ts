import { formatDay } from '@remise/contracts';
import { reservations } from '@remise/contracts/operations/reservations';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub } from '@remise/testing';
import { fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Railway, inDays } from '@remise/testing/railway';

const visitor = useBrowser();

test('a planner moves a run and tells people, and is asked before deactivating it', async () => {
  const club = await TestClub.create();
  const planner = await club.as(5);
  const railway = await Railway.of(await club.as(2));
  const { id } = await railway.run({ title: 'Sommerfest', kind: 'event' });
  const book = (values: { name: string; email?: string; phone?: string }) =>
    planner.call(reservations.create, { runId: id, seats: 2, ...values });
  await book({ name: 'Mia Mail', email: 'mia@gast.example' });
  await book({ name: 'Toni Telefon', phone: '055 555 03 04' });
  await railway.confirm({ id });

  const page = await visitor.visit(planner, `/runs/${id}/details`);
  await press(page, 'Bearbeiten');
  await fillIn(page, { Datum: formatDay(inDays(37)) });
  await saveDialog(page);
  await sees(page, 'informiert: Mia Mail, Toni Telefon');
  await press(page, 'Informieren');
  await sees(page, '055 555 03 04');
  await saveDialog(page, 'Senden');
  await sees(page, 'informiert: Toni Telefon');
  await press(page, 'Informieren');
  await press(page, 'Selbst informiert: Toni Telefon');
  await sees(page, 'Alle sind informiert.');

  await page.goto(`/club/${club.slug}/runs?view=list`);
  await press(page, /^Deaktivieren/);
  await sees(page, '055 555 03 04');
  expect((await planner.call(runs.get, { id })).status).toBe('confirmed');
  await saveDialog(page, 'Absagen und deaktivieren');
  expect(await planner.call(runs.get, { id })).toMatchObject({
    status: 'cancelled',
    active: false,
  });
});
