import { demoClient } from '@remise/testing';
import { sees, useBrowser } from '@remise/testing/browser';

const browser = useBrowser();

test('an admin’s start page, with every card, loads less than 300 KB beside its data', async () => {
  const page = await browser.visit(await demoClient('dampfbahn', 2), '/');
  await sees(page, 'Alle News');
  await page.waitForLoadState('networkidle');
  const sizes = await page.evaluate(() =>
    performance
      .getEntries()
      .filter(({ name }) => !name.includes('/api/'))
      .map((entry) => entry['encodedBodySize'] ?? 0),
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(300_000);
});
