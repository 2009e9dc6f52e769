import { importProblems } from '@remise/contracts/data/import-problems';
import { importCalls } from '@remise/contracts/data/imports';
import type { Bus, Context } from '@remise/service';

const REPORT_EVERY_MS = 300;

/**
 * Tells archive-svc how far an import is, also while it waits for a lock, and hears in return whether
 * it has been cancelled. The transaction never waits for these calls.
 */
export class Progress {
  private readonly cancelling = new AbortController();
  readonly signal = this.cancelling.signal;
  private total = 0;
  private done = 0;
  private isCommitting = false;
  private isReporting = false;

  constructor(
    private readonly bus: Bus,
    private readonly ctx: Context,
    private readonly id: string,
  ) {}

  /** A cancelled import ends at once. Its work then fails at its next step, and so cannot commit. */
  during<T>(work: () => Promise<T>): Promise<T> {
    const timer = setInterval(() => void this.report(), REPORT_EVERY_MS);
    return new Promise<T>((resolve, reject) => {
      this.signal.addEventListener('abort', () => reject(this.signal.reason));
      work().then(resolve, reject);
    }).finally(() => clearInterval(timer));
  }

  begin(total: number): void {
    [this.total, this.done, this.isCommitting] = [total, 0, false];
    this.signal.throwIfAborted();
  }

  advance(rows: number): void {
    this.done += rows;
    this.signal.throwIfAborted();
  }

  /** From here on it is too late to cancel. */
  end(): void {
    this.signal.throwIfAborted();
    this.isCommitting = true;
  }

  private async report(): Promise<void> {
    if (this.isReporting) return;
    this.isReporting = true;
    const percent = Math.floor((99 * this.done) / (this.total || 1));
    // A lost report only leaves the bar behind.
    const answer = await this.bus
      .call(this.ctx, importCalls.progress, { id: this.id, percent })
      .catch(() => undefined);
    this.isReporting = false;
    if (answer?.isCancelled && !this.isCommitting)
      this.cancelling.abort(importProblems.cancelled());
  }
}
