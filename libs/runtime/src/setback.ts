import { errorMessage } from './startup';

const LASTING_MS = 5000;

/** A run of failures of one activity. It tells a hiccup from being stuck. */
export class Setback {
  private since?: number;
  private cause?: string;

  /** The latest cause, once attempts have failed for five seconds with none succeeding. */
  get lastingCause(): string | undefined {
    return this.cause;
  }

  note(error: unknown, now = Date.now()): void {
    this.since ??= now;
    if (now - this.since >= LASTING_MS) this.cause = errorMessage(error);
  }

  end(): void {
    this.since = this.cause = undefined;
  }
}
