import { Injectable } from '@nestjs/common';
import { EventStream, type StoredEvent } from '@remise/messaging';
import { Logger } from '@remise/runtime';
import { Database } from './database';

const BATCH = 100;

/**
 * Moves committed events to JetStream. A published event stays in the table for as long as NATS
 * keeps it, so that a backup of the database alone holds the events that were on their way.
 */
@Injectable()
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
      const events = await manager.query<(StoredEvent & { position: number })[]>(
        `SELECT position, id, name, envelope, payload FROM outbox WHERE published_at IS NULL ORDER BY position LIMIT ${BATCH} FOR UPDATE SKIP LOCKED`,
      );
      if (events.length === 0) return 0;
      for (const event of events) await this.stream.publish(event, `${event.id}/${event.position}`);
      await manager.query('UPDATE outbox SET published_at = now() WHERE position = ANY($1)', [
        events.map(({ position }) => position),
      ]);
      return events.length;
    });
  }
}
