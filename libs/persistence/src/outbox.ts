import { Injectable } from '@nestjs/common';
import { EventStream, UnfitEvent, type StoredEvent } from '@remise/messaging';
import { Logger, Setback } from '@remise/runtime';
import type { EntityManager } from 'typeorm';
import { Database } from './database';

const BATCH = 100;

type Row = StoredEvent & { readonly position: number };

/**
 * Moves committed events to JetStream. A published event stays in the table for as long as NATS
 * keeps it. So the database alone holds the events that were on their way, for a backup and for
 * a stream that is lost.
 */
@Injectable()
export class Outbox {
  private current = Promise.resolve();
  private isQueued = false;
  /** When the stream was made that holds what is marked as published. */
  private streamMadeAt?: string;
  private readonly finding = new Setback();
  private readonly publishing = new Setback();

  constructor(
    private readonly database: Database,
    private readonly stream: EventStream,
    private readonly log: Logger,
  ) {}

  /** Why NATS has been taking no events for some time, if so. */
  get fault(): string | undefined {
    return this.finding.lastingCause ?? this.publishing.lastingCause;
  }

  relaySoon(): void {
    void this.relay();
  }

  /** Resolves when what was in the table has been tried. A failure waits for the next call. */
  relay(): Promise<void> {
    if (this.isQueued) return this.current;
    this.isQueued = true;
    return this.inTurn(async () => {
      this.isQueued = false;
      while ((await this.relayBatch()) === BATCH);
      this.publishing.end();
    });
  }

  /** Makes a lost stream anew. What it held goes out again; the inboxes know what they have had. */
  async mendStream(): Promise<void> {
    const madeAt = await this.stream.ensure().catch((error: unknown) => this.finding.note(error));
    if (!madeAt) return;
    this.finding.end();
    if (madeAt === this.streamMadeAt) return;
    await this.inTurn(async () => {
      if (this.streamMadeAt) this.log.warn('The stream of events was lost, and is filled anew.');
      await this.database.source.query(
        'UPDATE outbox SET published_at = NULL WHERE published_at < $1',
        [this.streamMadeAt ? 'infinity' : madeAt],
      );
      this.streamMadeAt = madeAt;
    });
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    this.current = this.current
      .then(work)
      .catch((error: unknown) => this.log.failure('Events could not be published yet', error));
    return this.current;
  }

  private relayBatch(): Promise<number> {
    return this.database.source.transaction(async (manager) => {
      const events = await manager.query<Row[]>(
        `SELECT position, id, name, envelope, payload FROM outbox WHERE published_at IS NULL ORDER BY position LIMIT ${BATCH} FOR UPDATE SKIP LOCKED`,
      );
      if (events.length === 0) return 0;
      for (const event of events) await this.publish(manager, event);
      await manager.query('UPDATE outbox SET published_at = now() WHERE position = ANY($1)', [
        events.map(({ position }) => position),
      ]);
      return events.length;
    });
  }

  /** An event that NATS will never take waits on the system page, and those behind it go on. */
  private async publish(manager: EntityManager, event: Row): Promise<void> {
    try {
      await this.stream.publish(event, `${event.id}/${event.position}`);
      this.publishing.end();
    } catch (error) {
      if (!(error instanceof UnfitEvent)) {
        this.publishing.note(error);
        throw error;
      }
      this.log.failure('An event cannot be published', error, { event: event.name });
      await manager.query(
        `WITH unfit AS (DELETE FROM outbox WHERE position = $1 RETURNING *)
         INSERT INTO failed_event (event_id, consumer, name, envelope, payload, cause)
         SELECT id, 'outbox', name, envelope, payload, $2 FROM unfit`,
        [event.position, error.message],
      );
    }
  }
}
