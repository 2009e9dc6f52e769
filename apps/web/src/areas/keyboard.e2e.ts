import { formatDay } from '@remise/contracts';
import { DEMO_PASSWORD } from '@remise/contracts/identity/auth';
import { works } from '@remise/contracts/maintenance/works';
import { consist } from '@remise/contracts/operations/consist';
import { crew } from '@remise/contracts/operations/crew';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, eventually, stranger } from '@remise/testing';
import { sees, useBrowser } from '@remise/testing/browser';
import { Railway, inDays } from '@remise/testing/railway';
import type { Locator, Page } from 'playwright-core';

const visitor = useBrowser();

type Role = Parameters<Page['getByRole']>[0];

const MAX_TABS = 120;

/** Someone without a mouse. The focus moves only by keys, never by a script. */
class Typist {
  constructor(private readonly page: Page) {}

  async reach(role: Role, name: string | RegExp): Promise<void> {
    const target = this.page.getByRole(role, { name, exact: true }).last();
    await target.waitFor();
    for (let tabs = 0; tabs < MAX_TABS; tabs++) {
      const key = await target.evaluate((element) => {
        const focused = document.activeElement as Element;
        if (focused === element) return undefined;
        return focused.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING
          ? 'Tab'
          : 'Shift+Tab';
      });
      if (!key) return;
      await this.page.keyboard.press(key);
    }
    throw new Error(`The Tab key does not reach the ${role} "${name}".`);
  }

  async press(role: Role, name: string | RegExp): Promise<void> {
    await this.reach(role, name);
    await this.page.keyboard.press('Enter');
  }

  async type(label: string, text: string): Promise<void> {
    await this.reach('textbox', label);
    await this.page.keyboard.type(text);
  }

  /** Types until only the wanted record is offered, and takes it. */
  async pick(label: string, name: string): Promise<void> {
    await this.reach('combobox', label);
    await this.page.keyboard.type(name);
    await eventually(async () => {
      expect(await this.page.getByRole('option').allInnerTexts()).toEqual([
        expect.stringContaining(name),
      ]);
      expect(await this.focused.getAttribute('aria-activedescendant')).toBeTruthy();
    });
    await this.page.keyboard.press('Enter');
  }

  async open(section: string, entry: string): Promise<void> {
    await this.press('button', section);
    await this.press('link', entry);
    await this.page.getByRole('heading', { name: entry, level: 1 }).waitFor();
  }

  /** A row of tabs is one stop of the Tab key; the arrows move within it. */
  async switchTab(name: string): Promise<void> {
    const tabs = this.page.getByRole('tab');
    const current = await this.page.getByRole('tab', { selected: true }).innerText();
    await this.reach('tab', current);
    const names = await tabs.allInnerTexts();
    for (let at = names.indexOf(current); at < names.indexOf(name); at++)
      await this.page.keyboard.press('ArrowRight');
    await this.page.keyboard.press('Enter');
    await this.page.getByRole('tab', { name, selected: true }).waitFor();
  }

  async submit(): Promise<void> {
    await this.press('button', 'Speichern');
    await this.page.getByRole('dialog').waitFor({ state: 'detached' });
  }

  get focused(): Locator {
    return this.page.locator(':focus');
  }
}

test('without a mouse: sign in, plan a run and its train, offer for a duty and report a defect', async () => {
  const club = await TestClub.create();
  const railway = await Railway.of(await club.as(2));
  const { api } = railway;
  const [{ user }, engine, coach] = await Promise.all([
    club.holder(5),
    railway.engine(),
    railway.coach(),
  ]);
  await railway.qualify(user);
  const page = await visitor.visit(stranger(), `${api.options.origin}/sign-in`);
  const typist = new Typist(page);

  await typist.type('E-Mail-Adresse', user.email);
  await typist.type('Passwort', `${DEMO_PASSWORD}\n`);

  await typist.open('Anlässe', 'Fahrten');
  await typist.press('button', 'Neuer Anlass');
  await typist.type('Titel', 'Tastenzug');
  await typist.type('Datum', formatDay(inDays(10)));
  await typist.pick('Startort', 'Berg');
  await typist.pick('Zielort', 'Chur');
  await typist.type('Beginn', '9');
  await typist.type('Ende', '0030+1');
  await typist.submit();
  const [run] = (await api.call(runs.list, {})).items;
  expect(run).toMatchObject({
    title: 'Tastenzug',
    endTime: '00:30+1',
    stopNames: ['Berg', 'Chur'],
  });

  await typist.switchTab('Komposition');
  await typist.pick('Fahrzeug anhängen', coach.name);
  await typist.pick('Fahrzeug anhängen', engine.name);
  await typist.reach('button', engine.name);
  await page.keyboard.press('ArrowLeft');
  await eventually(async () => {
    const { vehicles } = await api.call(consist.get, { id: run.id });
    expect(vehicles.map(({ name }) => name)).toEqual([engine.name, coach.name]);
  });
  expect(await typist.focused.innerText()).toBe(engine.name);

  await typist.switchTab('Personal');
  await typist.press('button', 'Neuer Dienst');
  await typist.pick('Funktion', 'Zugbegleiter');
  await typist.submit();
  await typist.open('Konto', 'Meine Anlässe');
  await typist.press('button', 'Ich kann');
  await sees(page, 'Gemeldet');
  expect(await typist.focused.innerText()).toBe('Zurückziehen');
  expect((await api.call(crew.list, { runId: run.id })).items).toMatchObject([{ offers: 1 }]);

  await typist.open('Arbeiten', 'Offene Arbeiten');
  await typist.press('link', 'Mangel melden');
  await typist.pick('Fahrzeug', coach.name);
  await typist.type('Was ist defekt?', 'Tür schliesst nicht');
  await typist.reach('checkbox', 'Fahrzeug darf nicht fahren');
  await page.keyboard.press('Space');
  await typist.press('button', 'Melden');
  await page.getByRole('heading', { name: 'Tür schliesst nicht' }).waitFor();
  expect((await api.call(works.listOpen, {})).items).toMatchObject([
    { vehicleId: coach.id, blocking: true },
  ]);
});
