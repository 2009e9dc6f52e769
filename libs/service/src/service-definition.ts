import type { Language } from '@remise/contracts';
import type { Schema, Sql } from '@remise/persistence';

/** What the platform needs to know of a service. */
export interface ServiceDefinition extends Schema {
  /** A query for the length of the service's own queue, for the system page. */
  readonly waitingJobs?: Sql;
  /** A function call that yields its failed jobs since an instant, with the columns of `FailedJob`. */
  readonly failedJobs?: (since: Sql, language: Language) => Sql;
}
