import { Context } from '@remise/messaging';
import { raw, sql, type Sql, type Store } from '@remise/persistence';

const LEASE_SECONDS = 30;
const LEASE_END = sql`now() + make_interval(secs => ${LEASE_SECONDS})`;

/** How a job is taken: its due time moves ahead, so it comes due again only if its worker dies. */
export interface Lease<Job> {
  /** Leases the job that has been due longest and that no other replica is taking, and gives it. */
  readonly claim: Sql;
  /** For work that can outlast the lease. */
  readonly renewal?: (job: Job) => Sql;
}

export interface TableJob {
  readonly token: string;
  /** More than one if an earlier worker did not finish. */
  readonly attempts: number;
}

/** The lease on a table of jobs that has `token`, `attempts` and `due_at`. */
export function leaseOn(
  table: string,
  columns: Sql,
  isWanted: Sql = sql`due_at <= now()`,
  order: Sql = sql`due_at`,
): Lease<TableJob> {
  const jobs = raw(table);
  return {
    claim: sql`
      UPDATE ${jobs} SET attempts = attempts + 1, due_at = ${LEASE_END}
      WHERE token = (SELECT token FROM ${jobs} WHERE ${isWanted} ORDER BY ${order} LIMIT 1 FOR UPDATE SKIP LOCKED)
      RETURNING token, attempts, ${columns}`,
    renewal: ({ token }) => sql`UPDATE ${jobs} SET due_at = ${LEASE_END} WHERE token = ${token}`,
  };
}

/**
 * Background work that waits in a service's own table, so that it is queued by the write that needs
 * it. Every replica works on it. The work itself settles or deletes its job.
 */
export class LeasedQueue<Job> {
  constructor(
    private readonly store: Pick<Store, 'writeUnaudited'>,
    /** A function is asked anew for each job. */
    private readonly lease: Lease<Job> | (() => Lease<Job>),
  ) {}

  /** One job after the other, until none is due or the app stops. Call it from an `@Every` method. */
  async workOff(work: (job: Job) => Promise<void>, stopping?: AbortSignal): Promise<void> {
    while (!stopping?.aborted) {
      const lease = typeof this.lease === 'function' ? this.lease() : this.lease;
      const [job] = await this.store.writeUnaudited<Job>(Context.system(), lease.claim);
      if (!job) return;
      const heartbeat = setInterval(
        () => this.renew(lease, job),
        (LEASE_SECONDS * 1000) / 3,
      ).unref();
      await work(job).finally(() => clearInterval(heartbeat));
    }
  }

  /** Two renewals in a row may fail before the lease ends. */
  private renew(lease: Lease<Job>, job: Job): void {
    const renewal = lease.renewal?.(job);
    if (renewal) this.store.writeUnaudited(Context.system(), renewal).catch(() => undefined);
  }
}
