// Opens every page and tab that a role is offered, on the demo's data.
import { readFileSync } from 'node:fs';
import { Matrix, splitPermission, type Action } from '@remise/authz';
import { isMatrixPermission } from '@remise/contracts';
import { ORIGIN, demoClient, stranger } from '@remise/testing';
import { useBrowser, type VisitOptions } from '@remise/testing/browser';
import type { Page } from 'playwright-core';
import { AREAS } from '.';
import type { PageSpec } from '../kit/core/area';

const BASE = '/club/dampfbahn/';
const PAGES = AREAS.flatMap((area) => area.pages);
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const RAW = /\{\w+\}|\bundefined\b|\bNaN\b|\[object |[0-9a-f]{8}-[0-9a-f]{4}-/;
/** Buttons by their words, each with the actions of which one must be allowed on the page. */
const WRITES: [RegExp, Action[]][] = [
  [/^(Neue[rs]? |New )/, ['create', 'edit']],
  [/^(Bearbeiten|Edit$|Speichern|Save$)/, ['edit', 'create']],
  [/^(Deaktivieren|Deactivate)/, ['delete']],
  [/^(Entfernen|Remove)/, ['edit', 'delete']],
];

const browser = useBrowser();
/** An address for each page of a record, from the links that the pages before it had. */
const examples = new Map<PageSpec, string>();

function mayOpen(role: number, { access }: PageSpec) {
  const rights = Matrix.standard.rightsOf([role]);
  return [access]
    .flat()
    .some((right) =>
      isMatrixPermission(right)
        ? rights.has(right) && (role !== 1 || !right.startsWith('account.'))
        : right !== 'superadmin' || role === 1,
    );
}

function forbidden(role: number, specs: PageSpec[], buttons: string[]) {
  const rights = Matrix.standard.rightsOf([role]);
  const rows = specs.flatMap(({ access, alsoServes = [] }) => [
    ...[access]
      .flat()
      .flatMap((right) => (isMatrixPermission(right) ? splitPermission(right)[0] : [])),
    ...alsoServes,
  ]);
  const isAllowed = (action: Action) => rows.some((row) => rights.has(`${row}:${action}`));
  // A page outside the matrix is one's own account, or the SuperAdmin's.
  return rows.length === 0
    ? []
    : buttons.filter((name) =>
        WRITES.some(([words, actions]) => words.test(name) && !actions.some(isAllowed)),
      );
}

/** Whether the app, once it has drawn what it has, is between pages or waiting for data. */
function isLoading(page: Page) {
  return page.evaluate(async () => {
    await new Promise((drawn) => setTimeout(() => requestAnimationFrame(() => setTimeout(drawn))));
    return (
      !!document.querySelector('main[aria-busy], main mat-progress-bar[mode=indeterminate]') ||
      !document.querySelector('main :is(h1, rm-empty, [role=alert])')
    );
  });
}

/** Moves within the app, and waits until it has arrived and has stopped asking the server. */
function mover(page: Page) {
  let [open, last] = [0, Date.now()];
  page.on('request', () => ([open, last] = [open + 1, Date.now()]));
  for (const end of ['requestfinished', 'requestfailed'] as const)
    page.on(end as 'request', () => ([open, last] = [open - 1, Date.now()]));
  const isAsking = () => open > 0 || Date.now() - last < 100;
  return async (path: string) => {
    await page.evaluate((url) => {
      history.pushState(null, '', url);
      dispatchEvent(new PopStateEvent('popstate'));
    }, BASE + path);
    last = Date.now();
    const limit = Date.now() + 30_000;
    while ((isAsking() || (await isLoading(page)) || isAsking()) && Date.now() < limit)
      await page.waitForTimeout(20);
  };
}

function inspect(page: Page) {
  return page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
    const label = (element: HTMLElement) =>
      element.ariaLabel ?? element.querySelector('.mdc-button__label')?.textContent?.trim() ?? '';
    return {
      text: document.querySelector('main').innerText,
      isLoading: all('main mat-progress-bar[mode=indeterminate]').length > 0,
      hasHeading: all('main h1').length === 1,
      links: all('main a[href]').map((link) => new URL(link['href']).pathname),
      buttons: all('main button').map(label),
      unknownIcons: all('mat-icon')
        .filter((icon) => icon.scrollWidth > 2 * icon.clientWidth + 8)
        .map((icon) => icon.textContent),
      overflow: document.documentElement.scrollWidth - innerWidth,
    };
  });
}

async function axeFindings(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const { violations } = await page.evaluate(() =>
    window['axe'].run(document, { resultTypes: ['violations'], iframes: false }),
  );
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `axe ${id} at ${nodes[0].html.slice(0, 140)}`);
}

function noteExamples(links: string[]) {
  for (const spec of PAGES.filter(
    (candidate) => candidate.path.includes(':') && !examples.has(candidate),
  )) {
    const path = spec.path.replace(':day', '[0-9-]{10}').replace(/:\w+/g, '[0-9a-f-]{36}');
    const form = new RegExp(`^${BASE}(${path})(/|$)`);
    const address = links.map((link) => form.exec(link)?.[1]).find(Boolean);
    if (address) examples.set(spec, address);
  }
}

const WALKS: [number, VisitOptions & { axe?: boolean }][] = [
  [2, { axe: true }],
  [1, { phone: true, language: 'fr' }],
  [5, { language: 'en' }],
  [9, {}],
  [12, {}],
  [13, { phone: true, dark: true, axe: true }],
  [14, {}],
  [16, {}],
  [17, {}],
  [18, {}],
];

test.each(WALKS)(
  'role %i (%j) meets no error, refusal or raw text on any of its pages',
  async (role, options) => {
    const page = await browser.visit(await demoClient('dampfbahn', role), '/', options);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await page.waitForLoadState('networkidle');
    const move = mover(page);
    const faults: string[] = [];

    const look = async (path: string, ...specs: PageSpec[]) => {
      await move(path);
      const seen = await inspect(page);
      if (seen.isLoading) faults.push(`/${path}: never finishes loading`);
      noteExamples(seen.links);
      // A page that this one forwards to has its own rights, and its own turn.
      const buttons = page.url().includes(BASE + path) ? seen.buttons : [];
      const found = [
        ...browser.refusals.splice(0),
        ...browser.errors.splice(0),
        ...(RAW.exec(seen.text) ?? []).map((text) => `raw text ${text}`),
        ...seen.unknownIcons.map((name) => `unknown icon ${name}`),
        ...(seen.hasHeading ? [] : ['no heading']),
        ...(seen.overflow > 1 ? [`${seen.overflow} px too wide`] : []),
        ...forbidden(role, specs, buttons).map((name) => `button ${name}`),
        ...(options.axe ? await axeFindings(page) : []),
      ];
      faults.push(...new Set(found.map((fault) => `/${path}: ${fault}`)));
    };

    await look('');
    const lists = PAGES.filter(({ path }) => !path.includes(':'));
    const records = PAGES.filter((other) => !lists.includes(other)).sort(
      (a, b) => a.path.split('/').length - b.path.split('/').length,
    );
    for (const spec of [...lists, ...records].filter((candidate) => mayOpen(role, candidate))) {
      const path = lists.includes(spec) ? spec.path : examples.get(spec);
      if (path === undefined) faults.push(`/${spec.path}: no page links to it`);
      else
        for (const tab of spec.tabs?.filter((candidate) => mayOpen(role, candidate)) ?? [undefined])
          await look(tab ? `${path}/${tab.path}` : path, spec, ...(tab ? [tab] : []));
    }
    expect(faults).toEqual([]);
  },
  400_000,
);

test('the first load is under 300 KB, and the app offers itself for a home screen', async () => {
  const page = await browser.visit(stranger(), `${ORIGIN}/sign-in`);
  await page.getByRole('button', { name: 'Anmelden' }).first().waitFor();
  await page.waitForLoadState('networkidle');
  const sizes = await page.evaluate(() =>
    performance.getEntries().map((entry) => entry['encodedBodySize'] ?? 0),
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(300_000);
  expect(await axeFindings(page)).toEqual([]);
  const { errors, data } = await (
    await page.context().newCDPSession(page)
  ).send('Page.getAppManifest');
  expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);
});
