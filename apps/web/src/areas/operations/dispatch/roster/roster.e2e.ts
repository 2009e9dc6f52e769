import { formatDay } from '@remise/contracts';
import { myRuns } from '@remise/contracts/operations/my-runs';
import { TestClub, eventually, stranger } from '@remise/testing';
import { choose, fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Railway, inDays } from '@remise/testing/railway';

const visitor = useBrowser();

test('a member offers, and the planner accepts a proposal, mails the roster and publishes it', async () => {
  const club = await TestClub.create();
  const admin = await club.as(2);
  const railway = await Railway.of(admin);
  const { user, client } = await club.holder(13);
  await Promise.all([railway.qualify(user), railway.member()]);
  const day = inDays(30);
  const run = await railway.run({ title: 'Abendzug', day });
  const month = `?month=${day.slice(0, 7)}`;

  const planner = await visitor.visit(admin, '/duty-templates');
  await press(planner, 'Neue Vorlage');
  await fillIn(planner, { Name: 'Abend', Beginn: '18', Ende: '0:30+1' });
  await choose(planner, 'Funktion', 'Zugbegleiter');
  await saveDialog(planner);
  await planner.goto(`/club/${club.slug}/runs/${run.id}/crew`);
  await press(planner, 'Aus Vorlage');
  await planner.getByRole('menuitem', { name: 'Abend' }).click();
  await sees(planner, 'Zugbegleiter 18:00–00:30+1 ist nicht besetzt.');

  const member = await visitor.visit(client, `/my-runs${month}`, {
    phone: true,
    timeZone: 'America/Los_Angeles',
  });
  await press(member, 'Ich kann');
  await sees(member, 'Gemeldet');
  await press(member, `${formatDay(day)}: Keine Angabe`);
  await eventually(async () =>
    expect((await client.call(myRuns.availability, { from: day, to: day })).items).toEqual([
      { day, availability: 'available' },
    ]),
  );
  await press(member, 'Link erstellen');
  const feed = await member.locator('code').innerText();

  await planner.goto(`/club/${club.slug}/roster${month}`);
  await sees(planner, 'Angebote: 1');
  await press(planner, 'Einteilung vorschlagen');
  await sees(planner, `Zugbegleiter 18:00–00:30+1: Test ${user.lastName}`);
  await saveDialog(planner, 'Übernehmen');
  await sees(planner, 'Offene Dienste: 0');
  await press(planner, 'Per E-Mail versenden');
  await sees(planner, 'Empfänger: 1');
  await saveDialog(planner, 'Senden');
  expect(await (await fetch(feed)).text()).toContain('Zugbegleiter: Abendzug');

  await railway.confirm(run);
  await planner.goto(`/club/${club.slug}/operating-rules`);
  await press(planner, 'Bearbeiten');
  await planner.getByLabel('Einteilung ohne Anmeldung zeigen').check();
  await fillIn(planner, { 'Bremsreihen der Zugreihe A': '115, 10x, 95' });
  await press(planner, 'Speichern');
  await sees(planner, '«10x» ist keine ganze Zahl');
  await fillIn(planner, { 'Bremsreihen der Zugreihe A': '115, 105, 95' });
  await saveDialog(planner);
  const passer = await visitor.visit(
    stranger(),
    `${admin.options.origin}/public/${club.slug}/roster`,
  );
  await sees(passer, '18:00–00:30+1 · besetzt');
});
