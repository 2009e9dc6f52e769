import type { EventStream, StoredEvent } from '@remise/messaging';
import type { Logger } from '@remise/runtime';
import type { Database } from './database';

const BATCH = 100;

/** Moves committed events to JetStream. An event leaves the table only once NATS has stored it. */
export class Outbox {
  private current = Promise.resolve();
  private isQueued = false;

  constructor(
    private readonly database: Database,
    private readonly stream: EventStream,
    private readonly log: Logger,
  ) {}

  relaySoon(): void {
    void this.relay();
  }

  /** Resolves when what was in the table has been tried. A failure waits for the next call. */
  relay(): Promise<void> {
    if (this.isQueued) return this.current;
    this.isQueued = true;
    this.current = this.current.then(async () => {
      this.isQueued = false;
      try {
        while ((await this.relayBatch()) === BATCH);
      } catch (error) {
        this.log.failure('Events could not be published yet', error);
      }
    });
    return this.current;
  }

  private relayBatch(): Promise<number> {
    return this.database.source.transaction(async (manager) => {
      const events = await manager.query<StoredEvent[]>(
        `SELECT id, name, envelope, payload FROM outbox ORDER BY position LIMIT ${BATCH} FOR UPDATE SKIP LOCKED`,
      );
      if (events.length === 0) return 0;
      for (const event of events) await this.stream.publish(event);
      await manager.query('DELETE FROM outbox WHERE id = ANY($1)', [events.map(({ id }) => id)]);
      return events.length;
    });
  }
}
