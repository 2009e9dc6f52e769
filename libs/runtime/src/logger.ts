import type { LoggerService } from '@nestjs/common';
import { pino, type Logger as Pino } from 'pino';
import type { Settings } from './settings';
import { errorCode, errorMessage } from './startup';

/** JSON lines on standard output. Never pass it input, a token or a link. */
export class Logger implements LoggerService {
  private readonly pino: Pino;

  constructor(settings: Settings, app: string) {
    this.pino = pino({ level: settings.env.REMISE_LOG_LEVEL, base: { app } });
  }

  info(message: string, fields: object = {}): void {
    this.pino.info(fields, message);
  }

  /** Logs only an error's message and trace: a driver's error also holds the query's values. */
  failure(message: string, error: unknown, fields: object = {}): void {
    const stack = error instanceof Error ? error.stack : undefined;
    this.pino.error(
      { ...fields, cause: errorMessage(error), code: errorCode(error), stack },
      message,
    );
  }

  log(message: unknown): void {
    this.pino.debug(String(message));
  }

  warn(message: unknown): void {
    this.pino.warn(String(message));
  }

  error(message: unknown): void {
    this.failure('Nest reported an error', message);
  }
}
