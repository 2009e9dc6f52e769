import { once } from 'node:events';
import { rmSync } from 'node:fs';

export default async function tearDown() {
  const { child, folder } = globalThis.remise;
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
  rmSync(folder, { recursive: true, force: true });
}
