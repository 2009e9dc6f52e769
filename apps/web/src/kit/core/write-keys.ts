/** Two equal requests that begin within this time are one double click. */
const DOUBLE_CLICK_MS = 500;
/** How long pressing a button again counts as a retry. A form's key lasts as long as the form. */
const RETRY_MS = 120_000;

/** A creating request. Files are the same only if they are the very same choice. */
export interface Write {
  readonly url: string;
  readonly body: string | File | undefined;
}

interface Attempt extends Write {
  readonly key: string;
  readonly form: object | undefined;
  readonly at: number;
  readonly isRetry: boolean;
}

/** `crypto.randomUUID` is missing on pages that are served without TLS. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

const isSame = (a: Write, b: Write): boolean => a.url === b.url && a.body === b.body;

/**
 * Gives each creating write its `Idempotency-Key`, and the same one again until the server has
 * answered. So a retry acts once, also when the first attempt did arrive.
 */
export class WriteKeys {
  /** The form that is being saved. */
  form: object | undefined;

  private unanswered: Attempt[] = [];
  private latest: Attempt | undefined;

  constructor(private readonly now: () => number = Date.now) {}

  /** A form keeps its key when its input changes, so the server can say that it has the first. */
  keyFor(write: Write): string {
    const { form, latest } = this;
    const at = this.now();
    this.unanswered = this.unanswered.filter((open) => open.form ?? at - open.at < RETRY_MS);
    const isAmended = (open: Attempt): boolean =>
      !!form && open.form === form && open.url === write.url && typeof write.body === 'string';
    const earlier =
      this.unanswered.find((open) => isSame(open, write) || isAmended(open)) ??
      (latest && !form && isSame(latest, write) && at - latest.at < DOUBLE_CLICK_MS
        ? latest
        : undefined);
    const attempt = { ...write, key: earlier?.key ?? newKey(), form, at, isRetry: !!earlier };
    this.answered(attempt.key);
    this.unanswered.push(attempt);
    this.latest = attempt;
    return attempt.key;
  }

  /** The server has said what became of the write. */
  answered(key: string): void {
    this.unanswered = this.unanswered.filter((open) => open.key !== key);
  }

  /** A refusal says nothing of an earlier attempt, so a retry's key stays. */
  refused(key: string): void {
    this.unanswered = this.unanswered.filter((open) => open.key !== key || open.isRetry);
  }

  /** Another kind of write came between, so the next equal request is meant. */
  interrupt(): void {
    this.latest = undefined;
  }

  /** Forgets a form's keys, and tells whether any of its writes may have arrived unanswered. */
  closed(form: object): boolean {
    const count = this.unanswered.length;
    this.unanswered = this.unanswered.filter((open) => open.form !== form);
    return this.unanswered.length < count;
  }
}
