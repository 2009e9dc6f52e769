import { StartupError, errorCode, type Logger } from '@remise/runtime';
import {
  AckPolicy,
  ErrorCode,
  StorageType,
  nanos,
  type Consumer,
  type ConsumerMessages,
  type JsMsg,
} from 'nats';
import type { Bus } from './bus';
import type { Envelope } from './context';

const STREAM = 'REMISE';
const KEEP_MS = 30 * 86_400_000;
const LONGEST_PAUSE_MS = 300_000;

export interface StoredEvent {
  readonly id: string;
  readonly name: string;
  readonly envelope: Envelope;
  readonly payload: unknown;
}

export type EventHandler = (event: StoredEvent, attempt: number) => Promise<void>;

/** Events on JetStream. Each arrives at least once, and in no promised order. */
export class EventStream {
  private readonly consumers: {
    consumer: Consumer;
    messages: ConsumerMessages;
    done: Promise<void>;
  }[] = [];

  private constructor(
    private readonly bus: Bus,
    private readonly log: Logger,
  ) {}

  static async open(bus: Bus, log: Logger): Promise<EventStream> {
    const manager = await bus.connection.jetstreamManager().catch((error: unknown) => {
      if (errorCode(error) !== (ErrorCode.JetStreamNotEnabled as string)) throw error;
      throw new StartupError('The NATS server has no JetStream. Start it with --jetstream.');
    });
    const stream = { name: STREAM, subjects: ['event.>'], storage: StorageType.File };
    await manager.streams
      .info(STREAM)
      .catch(() => manager.streams.add({ ...stream, max_age: nanos(KEEP_MS) }));
    return new EventStream(bus, log);
  }

  /** Removes all events, and what each consumer has had of them. */
  static async erase(bus: Bus): Promise<void> {
    const { streams } = await bus.connection.jetstreamManager();
    if ((await streams.names().next()).includes(STREAM)) await streams.delete(STREAM);
  }

  /** NATS drops a second message with the same `messageId`. */
  async publish({ id, name, envelope, payload }: StoredEvent, messageId: string): Promise<void> {
    const subject = `event.${name}`;
    const data = Buffer.from(JSON.stringify({ id, payload }));
    const headers = this.bus.signer.close(envelope, subject, data, Date.now() + 2 * KEEP_MS);
    await this.bus.connection.jetstream().publish(subject, data, { headers, msgID: messageId });
  }

  /** Replicas that use the same `durable` name share the events. A failed one is tried again. */
  async consume(durable: string, name: string, handle: EventHandler): Promise<void> {
    const manager = await this.bus.connection.jetstreamManager();
    await manager.consumers.add(STREAM, {
      durable_name: durable,
      filter_subject: `event.${name}`,
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(8000),
    });
    const consumer = await this.bus.connection.jetstream().consumers.get(STREAM, durable);
    const messages = await consumer.consume({ max_messages: 10, expires: 5000 });
    const work = async (): Promise<void> => {
      for await (const message of messages) await this.deliver(message, name, handle);
    };
    const done = work().catch((error: unknown) =>
      this.log.failure('A consumer stopped', error, { durable }),
    );
    this.consumers.push({ consumer, messages, done });
  }

  /** How many events this service's consumers have yet to handle. */
  async backlog(): Promise<number> {
    const infos = await Promise.all(this.consumers.map(({ consumer }) => consumer.info()));
    return infos.reduce((sum, info) => sum + info.num_pending + info.num_ack_pending, 0);
  }

  async close(): Promise<void> {
    for (const { messages } of this.consumers) messages.stop();
    await Promise.all(this.consumers.map(({ done }) => done));
  }

  private async deliver(message: JsMsg, name: string, handle: EventHandler): Promise<void> {
    const envelope = this.bus.signer.open(message);
    if (!envelope) {
      this.log.warn(`An event ${name} with a wrong signature was dropped.`);
      return message.term();
    }
    const start = performance.now();
    const trace = { event: name, requestId: envelope.requestId, club: envelope.actor.club?.slug };
    let outcome: 'done' | 'failed' = 'done';
    try {
      await handle(
        { ...message.json<{ id: string; payload: unknown }>(), name, envelope },
        message.info.deliveryCount,
      );
      message.ack();
    } catch (error) {
      outcome = 'failed';
      this.log.failure('An event failed', error, trace);
      message.nak(Math.min(250 * 2 ** message.info.deliveryCount, LONGEST_PAUSE_MS));
    }
    this.log.handled({ ...trace, outcome, ms: performance.now() - start });
  }
}
