import { setTimeout as sleep } from 'node:timers/promises';
import { clubCalls } from '@remise/contracts/identity/clubs';
import { Context, type Bus } from '@remise/messaging';
import type { Logger } from '@remise/runtime';

/** The wait before a task's first run, so that the other services are up by then. */
const FIRST_RUN_MS = 5000;

/** Repeats tasks until the service stops. Every replica runs them, so a task must take locks. */
export class Scheduler {
  private readonly stopping = new AbortController();
  private readonly loops: Promise<void>[] = [];

  constructor(
    private readonly bus: Bus,
    private readonly log: Logger,
  ) {}

  every(pauseMs: number, name: string, task: () => Promise<unknown>): void {
    const loop = async (): Promise<void> => {
      for (let wait = Math.min(pauseMs, FIRST_RUN_MS); await this.pause(wait); wait = pauseMs) {
        await this.attempt(name, task);
      }
    };
    this.loops.push(loop());
  }

  /** Runs the task for each active club, as the system. One club's failure stops no other. */
  everyClub(pauseMs: number, name: string, task: (ctx: Context) => Promise<unknown>): void {
    this.every(pauseMs, name, async () => {
      for (const club of await this.bus.call(Context.system(), clubCalls.active, {})) {
        if (this.stopping.signal.aborted) return;
        await this.attempt(name, () => task(Context.system(club)));
      }
    });
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  private pause(ms: number): Promise<boolean> {
    return sleep(ms, true, { signal: this.stopping.signal }).catch(() => false);
  }

  private async attempt(name: string, task: () => Promise<unknown>): Promise<void> {
    await task().catch((error: unknown) =>
      this.log.failure('A scheduled task failed', error, { task: name }),
    );
  }
}
