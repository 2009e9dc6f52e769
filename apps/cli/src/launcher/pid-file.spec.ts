import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PidFile } from './pid-file';

const folder = mkdtempSync(join(tmpdir(), 'remise-pid-'));
afterAll(() => rmSync(folder, { recursive: true }));

// The way of macOS needs only `ps`, so it runs on Linux too.
test.each([...new Set([process.platform, 'darwin'] as const)])(
  'on %s, a living process with the recorded number but another start is a stranger',
  (platform) => {
    const path = join(folder, platform);
    const file = new PidFile(path, platform);
    expect([file.create(process.pid), file.create(process.pid), file.livingPid()]).toEqual([
      true,
      false,
      process.pid,
    ]);
    for (const record of [`${readFileSync(path, 'utf8')}0`, `${process.pid} alive`, '']) {
      writeFileSync(path, record);
      expect(file.livingPid()).toBeUndefined();
    }
  },
);
