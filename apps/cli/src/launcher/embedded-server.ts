import { readFileSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { StartupError, errorMessage, keepTrying, type Running } from '@remise/runtime';
import type { PidFile } from './pid-file';
import type { ServerProcess } from './server-process';

/** PostgreSQL may first have to replay its journal. */
const START_SECONDS = 120;
const LONGEST_PAUSE_MS = 4000;

export interface ServerProgram {
  readonly name: string;
  /** The same at every start. */
  readonly url: string;
  readonly pidFile: PidFile;
  readonly logFile: string;
  spawn(): Promise<ServerProcess>;
  /** Rejects until the server takes clients; with a `StartupError` if it never will. */
  greet(): Promise<void>;
  askToStop(pid: number): void;
}

/** The embedded PostgreSQL or NATS. */
export class EmbeddedServer implements Running {
  private running?: ServerProcess;
  private isStopping = false;
  private whileDown?: () => void;

  private constructor(private readonly program: ServerProgram) {}

  /** `owner` stops it in the end, also if it never comes to answer. */
  static async start(
    program: ServerProgram,
    owner: { add(server: Running): unknown },
  ): Promise<EmbeddedServer> {
    rmSync(program.logFile, { force: true });
    const server = new EmbeddedServer(program);
    owner.add(server);
    await server.run().catch(async (error: unknown) => {
      await server.stop();
      throw error;
    });
    return server;
  }

  get url(): string {
    return this.program.url;
  }

  get pid(): number | undefined {
    return this.running?.pid;
  }

  /** Starts the process, and resolves when it answers. */
  async run(): Promise<void> {
    const { name, pidFile, logFile } = this.program;
    const { pid, ended } = await this.program.spawn();
    const forget = (): void => {
      this.running = undefined;
      pidFile.remove();
    };
    this.running = { pid, ended: ended.then(forget) };
    if (this.isStopping) return this.stop();
    pidFile.remove();
    pidFile.create(pid);
    const answers = (): Promise<void> =>
      this.running ? this.program.greet() : Promise.reject(new StartupError(this.lastWords()));
    await keepTrying(START_SECONDS, answers, 50).catch((error: unknown) => {
      throw new StartupError(
        `The embedded ${name} does not start: ${errorMessage(error)} (see ${logFile})`,
      );
    });
  }

  /** From now on the server is started again whenever it ends, for as long as that takes. */
  async keepAlive(warn: (message: string) => void): Promise<void> {
    for (let pauseMs = 250; ;) {
      await this.running?.ended;
      await sleep(pauseMs, undefined, { ref: false });
      if (this.isStopping) return;
      try {
        warn(`${this.program.name} has stopped, and is started again: ${this.lastWords()}`);
        this.whileDown?.();
        this.whileDown = undefined;
        await this.run();
        pauseMs = 250;
      } catch (error) {
        warn(errorMessage(error));
        await this.kill();
        pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
      }
    }
  }

  /** Ends the process at once. One that is kept alive comes back, after `whileDown`. */
  async kill(whileDown?: () => void): Promise<void> {
    this.whileDown ??= whileDown;
    await this.end((pid) => process.kill(pid, 'SIGKILL'));
  }

  stop(): Promise<void> {
    this.isStopping = true;
    return this.end((pid) => this.program.askToStop(pid));
  }

  private async end(signal: (pid: number) => void): Promise<void> {
    const { running } = this;
    if (!running) return;
    try {
      signal(running.pid);
    } catch {
      // It has just ended by itself.
    }
    await running.ended;
  }

  private lastWords(): string {
    const lines = readFileSync(this.program.logFile, { encoding: 'utf8', flag: 'a+' })
      .trim()
      .split('\n');
    return lines.slice(-5).findLast((line) => /FATAL|PANIC|FTL/.test(line)) ?? lines.at(-1) ?? '';
  }
}
