// A write that meets a lock gives its connection back, waits here, and starts again. Otherwise a few
// writes behind one long transaction would take the connections of every club.
import { setTimeout as sleep } from 'node:timers/promises';
import { requestProblems } from '@remise/contracts';
import type { FairShare, Release } from './fair-share';

/** How long a statement waits for a lock in PostgreSQL: enough for an ordinary write to end. */
export const LOCK_WAIT_MS = 100;
const FIRST_PAUSE_MS = 25;
const LONGEST_PAUSE_MS = 500;

/** Ends an attempt at a write that would have to wait. */
export class Blocked extends Error {
  constructor(
    /** Whether the lock is one for which `Turns` can queue. */
    readonly isInThisProcess: boolean,
  ) {
    super('Another transaction holds a lock that this one needs.');
  }
}

/** One write's named locks, as far as this process can order them. PostgreSQL orders the processes. */
export class Turns {
  private readonly wanted = new Set<string>();
  private readonly held = new Map<string, Release>();

  constructor(
    private readonly locks: FairShare,
    private readonly until: number,
  ) {}

  /** Takes the turn for a name, or notes it for the next attempt. */
  tryTake(name: string): boolean {
    this.wanted.add(name);
    const release = this.held.get(name) ?? this.locks.tryTake(name);
    if (release) this.held.set(name, release);
    return release !== undefined;
  }

  /** Repeats an attempt until nothing blocks it: 503 if the time for waiting ends first. */
  async run<T>(attempt: () => Promise<T>): Promise<T> {
    try {
      for (let pause = FIRST_PAUSE_MS; ;) {
        try {
          return await attempt();
        } catch (error) {
          if (!(error instanceof Blocked)) throw error;
          if (Date.now() >= this.until) throw requestProblems.busy();
          if (error.isInThisProcess) await this.queue();
          else {
            // By chance, so that two writes that block each other do not meet again.
            await sleep(Math.min(pause * (0.5 + Math.random()), this.until - Date.now()));
            pause = Math.min(pause * 2, LONGEST_PAUSE_MS);
          }
        }
      }
    } finally {
      this.release();
    }
  }

  /** Everybody queues in the same order, so no two wait for each other. */
  private async queue(): Promise<void> {
    this.release();
    for (const name of [...this.wanted].sort())
      this.held.set(name, await this.locks.take(name, this.until));
  }

  private release(): void {
    for (const release of this.held.values()) release();
    this.held.clear();
  }
}
