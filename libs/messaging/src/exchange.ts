/** What is left for committing and answering when a write is given up, as a share of its time. */
const RESERVE = 0.1;
const MAX_RESERVE_MS = 1000;

/** A call that is being answered: how long its caller waits, and whether it has stored anything. */
export class Exchange {
  /** Set by the store once a change has committed. */
  hasWritten = false;
  isAnswered = false;
  private readonly dueAt: number;

  constructor(callerGivesUpAt: number, timeoutMs: number) {
    // The caller's clock may be ahead of ours.
    const end = Math.min(callerGivesUpAt, Date.now() + timeoutMs);
    this.dueAt = end - Math.min(timeoutMs * RESERVE, MAX_RESERVE_MS);
  }

  /**
   * After this instant the call's first write is dropped, because its caller would take it for
   * failed. What follows a committed write, or the answer, is finished however long it takes.
   */
  get deadline(): number | undefined {
    return this.hasWritten || this.isAnswered ? undefined : this.dueAt;
  }
}
