import type { ApiClient, Language } from '@remise/contracts';
import { chromium, type Browser, type BrowserContext, type Page } from 'playwright-core';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export interface VisitOptions {
  readonly phone?: boolean;
  readonly dark?: boolean;
  readonly language?: Language;
  readonly timeZone?: string;
}

/** Chromium for one test file. Call `useBrowser()` at its top. */
class Visitor {
  /** Errors that the pages threw or logged. A test that leaves any fails. */
  readonly errors: string[] = [];
  /** Requests that were refused, as "403 GET /api/…". */
  readonly refusals: string[] = [];
  private browser?: Promise<Browser>;
  private contexts: BrowserContext[] = [];

  /** Opens a page of the client's club, signed in as the client; an address with a host as it is. */
  async visit(client: ApiClient, path: string, options: VisitOptions = {}): Promise<Page> {
    const { origin, club, headers } = client.options;
    this.browser ??= chromium.launch({ executablePath: process.env['CHROME_PATH'], args: FLAGS });
    const context = await (
      await this.browser
    ).newContext({
      baseURL: origin,
      locale: `${options.language ?? 'de'}-CH`,
      timezoneId: options.timeZone ?? 'Europe/Zurich',
      colorScheme: options.dark ? 'dark' : 'light',
      reducedMotion: 'reduce',
      viewport: options.phone ? { width: 375, height: 740 } : { width: 1360, height: 860 },
    });
    this.contexts.push(context);
    context.setDefaultTimeout(20_000);
    const cookies = (headers?.['cookie']?.split('; ') ?? []).map((cookie) => cookie.split('='));
    await context.addCookies(
      cookies.map(([name = '', value = '']) => ({ name, value, url: origin })),
    );

    const page = await context.newPage();
    page.on('pageerror', (error) => this.errors.push(`${page.url()}: ${error.message}`));
    page.on('console', (message) => {
      const isError =
        message.type() === 'error' && !message.text().startsWith('Failed to load resource');
      if (isError) this.errors.push(`${page.url()}: ${message.text()}`);
    });
    page.on('response', (response) => {
      if (response.status() >= 400)
        this.refusals.push(
          `${response.status()} ${response.request().method()} ${response.url().replace(origin, '')}`,
        );
    });
    await page.goto(URL.canParse(path) ? path : `/club/${club}${path}`);
    return page;
  }

  async endTest(): Promise<void> {
    await Promise.all(this.contexts.splice(0).map((context) => context.close()));
    this.refusals.length = 0;
    const errors = this.errors.splice(0);
    if (errors.length > 0) throw new Error(`The browser reported errors:\n${errors.join('\n')}`);
  }

  async close(): Promise<void> {
    await (await this.browser)?.close();
  }
}

declare const afterEach: (hook: () => Promise<void>) => void;
declare const afterAll: typeof afterEach;

export function useBrowser(): Visitor {
  const visitor = new Visitor();
  afterEach(() => visitor.endTest());
  afterAll(() => visitor.close());
  return visitor;
}

/** Fills the open dialog's fields by their labels. */
export async function fillIn(page: Page, values: Readonly<Record<string, string>>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    await page.getByRole('dialog').last().getByLabel(label, { exact: true }).fill(value);
  }
}

/** Chooses in a select or a picker. */
export async function choose(page: Page, label: string, option: string | RegExp): Promise<void> {
  const field = page.getByRole('combobox', { name: label }).last();
  await field.focus();
  if ((await field.getAttribute('aria-expanded')) !== 'true') await field.press('Alt+ArrowDown');
  await page.getByRole('option', { name: option }).first().click();
}

export function press(page: Page, name: string | RegExp): Promise<void> {
  return page.getByRole('button', { name, exact: true }).last().click();
}

/** Saves the open dialog, and waits until it has closed. */
export async function saveDialog(page: Page, button = 'Speichern'): Promise<void> {
  await press(page, button);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

/** Waits until the text is shown. */
export function sees(page: Page, text: string | RegExp): Promise<void> {
  return page.getByText(text).filter({ visible: true }).first().waitFor();
}
