import { setTimeout as sleep } from 'node:timers/promises';
import {
  Injectable,
  SetMetadata,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { DiscoveryService, MetadataScanner } from '@nestjs/core';
import { clubCalls } from '@remise/contracts/identity/clubs';
import { Logger } from '@remise/runtime';
import { Bus } from './bus';
import { Context } from './context';
import type { Decorates } from './decorators';

/** The wait before a task's first run, so that the other services are up by then. */
const FIRST_RUN_MS = 5000;
const SCHEDULE = Symbol('schedule');

interface Schedule {
  readonly pauseMs: number;
  readonly isForEachClub: boolean;
}

/** `stopping` tells a long task that the app is waiting for it to end. */
type Task = (ctx: Context, stopping: AbortSignal) => Promise<unknown>;

const scheduled = (schedule: Schedule): Decorates<Task> => SetMetadata(SCHEDULE, schedule);

/** Repeats a method, as the system and in no club. Every replica does, so it must take locks. */
export const Every = (pauseMs: number): Decorates<Task> =>
  scheduled({ pauseMs, isForEachClub: false });

/** As `Every`, once for each active club. One club's failure stops no other. */
export const EveryClub = (pauseMs: number): Decorates<Task> =>
  scheduled({ pauseMs, isForEachClub: true });

/** Finds the marked methods, and repeats them until the app stops. */
@Injectable()
export class Scheduler implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private readonly loops: Promise<void>[] = [];

  constructor(
    private readonly discovery: DiscoveryService,
    private readonly scanner: MetadataScanner,
    private readonly bus: Bus,
    private readonly log: Logger,
  ) {}

  onApplicationBootstrap(): void {
    const wrappers = [...this.discovery.getProviders(), ...this.discovery.getControllers()];
    for (const owner of new Set(wrappers.map(({ instance }) => instance as Record<string, Task>))) {
      if (typeof owner !== 'object' || owner === null) continue;
      for (const method of this.scanner.getAllMethodNames(Object.getPrototypeOf(owner))) {
        const task = owner[method] as Task;
        const schedule = Reflect.getMetadata(SCHEDULE, task) as Schedule | undefined;
        const name = `${owner.constructor.name}.${method}`;
        if (schedule) this.loops.push(this.repeat(name, schedule, task.bind(owner)));
      }
    }
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
  }

  private async repeat(name: string, schedule: Schedule, task: Task): Promise<void> {
    const { signal } = this.stopping;
    const attempt = (work: Promise<unknown>): Promise<unknown> =>
      work.catch((error: unknown) =>
        this.log.failure('A scheduled task failed', error, { task: name }),
      );
    const inEachClub = async (): Promise<void> => {
      for (const club of await this.bus.call(Context.system(), clubCalls.active, {}))
        if (!signal.aborted) await attempt(task(Context.system(club), signal));
    };
    const { pauseMs, isForEachClub } = schedule;
    for (let wait = Math.min(pauseMs, FIRST_RUN_MS); await this.pause(wait); wait = pauseMs)
      await attempt(isForEachClub ? inEachClub() : task(Context.system(), signal));
  }

  private pause(ms: number): Promise<boolean> {
    return sleep(ms, true, { signal: this.stopping.signal }).catch(() => false);
  }
}
