import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { keepTrying } from '@remise/runtime';

/** The built `remise` command, running in a process of its own. */
export class RemiseProcess {
  /** All that it has printed, on both streams. */
  output = '';
  readonly exitCode: Promise<number | null>;
  private readonly child: ChildProcess;

  constructor(args: readonly string[], env: Readonly<Record<string, string>> = {}) {
    this.child = spawn(process.execPath, ['dist/server/cli.js', ...args], {
      env: { ...process.env, PORT: '0', ...env },
    });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => (this.output += text));
    }
    this.exitCode = once(this.child, 'close').then(([code]) => code as number | null);
  }

  get pid(): number {
    return this.child.pid as number;
  }

  /** Waits until it prints something that matches, and resolves with the first group. */
  async printed(pattern: RegExp): Promise<string> {
    const hasEnded = (): boolean => this.child.exitCode !== null || this.child.signalCode !== null;
    const look = (): Promise<void> =>
      pattern.test(this.output) || hasEnded()
        ? Promise.resolve()
        : Promise.reject(new Error(this.output));
    await keepTrying(100, look, 50);
    const match = pattern.exec(this.output);
    if (!match) throw new Error(`It ended without printing ${pattern}:\n${this.output}`);
    return match[1] ?? '';
  }

  /** Resolves with its address; a service has none. */
  ready(): Promise<string> {
    return this.printed(/is ready(?: at (\S+))?/);
  }

  stop(signal: NodeJS.Signals = 'SIGINT'): Promise<number | null> {
    this.child.kill(signal);
    return this.exitCode;
  }
}
