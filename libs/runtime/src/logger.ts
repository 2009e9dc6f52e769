import type { LoggerService } from '@nestjs/common';
import { destination, pino, type Logger as Pino } from 'pino';
import { EVENT_SECONDS, REQUEST_SECONDS } from './metrics';
import type { Settings } from './settings';
import { StartupError, errorCode, errorMessage } from './startup';

const WAITING_BYTES = 2 ** 24;

/** What ties the lines of all apps to the request that caused them. */
interface Traced {
  readonly requestId: string | undefined;
  readonly club: string | undefined;
  readonly ms: number;
}

/** JSON lines on standard output. Never pass it input, a token or a link. */
export class Logger implements LoggerService {
  private readonly pino: Pino;

  constructor(
    settings: Settings,
    readonly app: string,
  ) {
    // A log on a full disk must not end the process. Its lines wait, as far as there is room.
    const output = destination({ sync: true, maxLength: WAITING_BYTES }).on(
      'error',
      () => undefined,
    );
    this.pino = pino({ level: settings.env.REMISE_LOG_LEVEL, base: { app } }, output);
  }

  info(message: string, fields: object = {}): void {
    this.pino.info(fields, message);
  }

  /** Notes an answered request or call, in the log and in the metrics. */
  answered(entry: Traced & { operation: string; status: number; address?: string }): void {
    const { operation, status, ms } = entry;
    REQUEST_SECONDS.observe({ app: this.app, operation, status }, ms / 1000);
    this.timed('Answered', entry);
  }

  /** As `answered`, for an attempt at an event. */
  handled(entry: Traced & { event: string; outcome: 'done' | 'failed' }): void {
    const { event, outcome, ms } = entry;
    EVENT_SECONDS.observe({ app: this.app, event, outcome }, ms / 1000);
    this.timed('Handled', entry);
  }

  /** Logs only an error's message and trace: a driver's error also holds the query's values. */
  failure(message: string, error: unknown, fields: object = {}): void {
    const stack = error instanceof Error ? error.stack : undefined;
    this.pino.error(
      { ...fields, cause: errorMessage(error), code: errorCode(error), stack },
      message,
    );
  }

  /** For Nest until the app is made. It would log a failed start, which the command reports itself. */
  whileStarting(): LoggerService {
    return {
      log: (line) => this.log(line),
      warn: (line) => this.warn(line),
      error: () => undefined,
    };
  }

  log(message: unknown): void {
    this.pino.debug(String(message));
  }

  warn(message: unknown): void {
    this.pino.warn(String(message));
  }

  error(message: unknown): void {
    // Nest has one logger for all apps of a process, and another may still be starting.
    if (message instanceof StartupError) return;
    this.failure('Nest reported an error', message);
  }

  private timed(message: string, entry: Traced): void {
    if (this.pino.isLevelEnabled('info'))
      this.pino.info({ ...entry, ms: Math.round(entry.ms) }, message);
  }
}
