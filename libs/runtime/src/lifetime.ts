import { setTimeout as sleep } from 'node:timers/promises';
import { keepHeapSmall } from './heap';
import { StartupError, type Running } from './startup';

/** How long an orderly stop may take before the process ends anyway. */
const STOP_LIMIT_MS = 20_000;
const PROBE_LIMIT_MS = 2000;

/** All that this process has started. It is stopped in reverse order, whatever ends the process. */
export class Lifetime {
  private readonly parts: Running[] = [];
  private hasStarted = false;
  private isEnding = false;

  run(main: (lifetime: Lifetime) => Promise<void> | void): void {
    keepHeapSmall();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
      process.on(signal, () => void this.end(0));
    process.on('uncaughtException', (error) => this.fail(error));
    Promise.resolve(this)
      .then(main)
      .then(() => (this.hasStarted = true))
      .catch((error: unknown) => this.fail(error));
  }

  add<Part extends Running>(part: Part): Part {
    this.parts.push(part);
    return part;
  }

  /** Whether all has started, nothing is stopping, and each part reaches its servers. */
  async isReady(): Promise<boolean> {
    if (!this.hasStarted || this.isEnding) return false;
    const probes = Promise.all(this.parts.map(async (part) => part.probe?.()));
    return Promise.race([
      probes.then(
        () => true,
        () => false,
      ),
      sleep(PROBE_LIMIT_MS, false),
    ]);
  }

  fail(error: unknown): void {
    if (this.isEnding) return;
    console.error(error instanceof StartupError ? `remise: ${error.message}` : error);
    void this.end(1);
  }

  async end(code: number): Promise<void> {
    if (this.isEnding) return;
    this.isEnding = true;
    setTimeout(() => process.exit(code), STOP_LIMIT_MS);
    for (let part = this.parts.pop(); part; part = this.parts.pop()) {
      await part.stop().catch((error: unknown) => console.error(error));
    }
    process.exit(code);
  }
}
