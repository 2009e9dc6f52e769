import { Injectable } from '@nestjs/common';
import { requestProblems } from '@remise/contracts';
import { EventStream } from '@remise/messaging';
import { Database, DatabaseWatch, Outbox } from '@remise/persistence';
import { Settings, freeBytes } from '@remise/runtime';

/** Less than this holds no photo. */
const FULL_DISK_BYTES = 2 ** 20;

/** Whether a service can do its work. Waiting for a lock or a connection is no fault. */
@Injectable()
export class Health {
  constructor(
    private readonly database: Database,
    private readonly watch: DatabaseWatch,
    private readonly outbox: Outbox,
    private readonly stream: EventStream,
    private readonly settings: Settings,
  ) {}

  get areEventsStuck(): boolean {
    return (this.outbox.fault ?? this.stream.fault) !== undefined;
  }

  /** Rejects with the part that is failing. Anyone may ask, so the cause is only in the log. */
  async check(): Promise<void> {
    const part = await this.failingPart();
    if (part) throw requestProblems.serviceDown({ service: `${this.database.service} (${part})` });
  }

  private async failingPart(): Promise<string | undefined> {
    const { S3_URL, REMISE_DATA_DIR } = this.settings.env;
    if (!S3_URL && (await freeBytes(REMISE_DATA_DIR)) < FULL_DISK_BYTES) return 'full disk';
    if (this.watch.fault) return 'PostgreSQL';
    return this.areEventsStuck ? 'JetStream' : undefined;
  }
}
