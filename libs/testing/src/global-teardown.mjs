import { rmSync } from 'node:fs';
import { stopDemo } from './demo-process.mjs';

export default async function tearDown() {
  const { child, folder } = globalThis.remise;
  await stopDemo(child);
  rmSync(folder, { recursive: true, force: true });
}
