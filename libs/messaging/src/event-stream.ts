import { StartupError, errorCode, errorMessage, keepTrying, type Logger } from '@remise/runtime';
import { ErrorCode, type JsMsg } from 'nats';
import type { Bus } from './bus';
import type { Envelope } from './context';
import { EventConsumer } from './event-consumer';
import { packEvent, unpackEvent } from './event-parts';
import { JETSTREAM, KEEP_MS, STREAM, ensureStream, managerOf } from './stream-setup';
import { refusalStatus, requireJetStream, unlessNotFound } from './stream-setup';

const LONGEST_PAUSE_MS = 300_000;
/** A cluster may be electing a leader. */
const START_SECONDS = 30;
/** Anything else is no subject, and NATS would close the connection over it. */
const EVENT_NAME = /^[\w-]{1,100}(\.[\w-]{1,100}){0,9}$/;

export interface StoredEvent {
  readonly id: string;
  readonly name: string;
  readonly envelope: Envelope;
  readonly payload: unknown;
}

export type EventHandler = (event: StoredEvent, attempt: number) => Promise<void>;

/** NATS will never take this event, although it takes others. */
export class UnfitEvent extends Error {}

/** Events on JetStream, of any size. Each arrives at least once, and in no promised order. */
export class EventStream {
  private readonly consumers: EventConsumer[] = [];

  private constructor(
    private readonly bus: Bus,
    private readonly log: Logger,
  ) {}

  static async open(bus: Bus, log: Logger): Promise<EventStream> {
    requireJetStream(bus.connection);
    const stream = new EventStream(bus, log);
    await keepTrying(START_SECONDS, () => stream.ensure()).catch((error: unknown) => {
      throw new StartupError(`JetStream cannot keep events (NATS_URL): ${errorMessage(error)}.`);
    });
    return stream;
  }

  /** Removes all events, and what each consumer has had of them. */
  static async erase(bus: Bus): Promise<void> {
    const { streams } = await managerOf(bus.connection);
    await streams.delete(STREAM).catch(unlessNotFound);
  }

  /** Why a consumer has been getting nothing for some time, if one has. */
  get fault(): string | undefined {
    return this.consumers.map(({ setback }) => setback.lastingCause).find(Boolean);
  }

  /** Makes the stream anew if it is lost. Resolves with the instant at which it was made. */
  async ensure(): Promise<string> {
    const { created } = await ensureStream(this.bus.connection, this.log);
    return new Date(created).toISOString();
  }

  /** NATS drops a second message with the same `messageId`. */
  async publish({ id, name, envelope, payload }: StoredEvent, messageId: string): Promise<void> {
    if (!EVENT_NAME.test(name)) throw new UnfitEvent('The name of the event is no subject.');
    const { connection, signer } = this.bus;
    const subject = `event.${name}`;
    try {
      const data = await packEvent(connection, { id, payload });
      const headers = signer.close(envelope, subject, data, Date.now() + 2 * KEEP_MS);
      await connection.jetstream(JETSTREAM).publish(subject, data, { headers, msgID: messageId });
    } catch (error) {
      const isTooLarge = errorCode(error) === (ErrorCode.MaxPayloadExceeded as string);
      if (!isTooLarge && refusalStatus(error) !== 400) throw error;
      throw new UnfitEvent(`NATS refuses the event: ${errorMessage(error)}.`);
    }
  }

  /** Replicas that use the same `durable` name share the events. A failed one is tried again. */
  async consume(durable: string, name: string, handle: EventHandler): Promise<void> {
    const consumer = new EventConsumer(this.bus.connection, durable, `event.${name}`, (message) =>
      this.deliver(message, name, handle),
    );
    await keepTrying(START_SECONDS, () => consumer.start());
    this.consumers.push(consumer);
  }

  /** How many events this service's consumers have yet to handle. */
  async backlog(): Promise<number> {
    const counts = await Promise.all(this.consumers.map((consumer) => consumer.backlog()));
    return counts.reduce((sum, count) => sum + count, 0);
  }

  async close(): Promise<void> {
    await Promise.all(this.consumers.map((consumer) => consumer.stop()));
  }

  private async deliver(message: JsMsg, name: string, handle: EventHandler): Promise<void> {
    const envelope = this.bus.signer.open(message);
    if (!envelope?.actor) {
      this.log.warn(`An event ${name} with a wrong signature, or without an actor, was dropped.`);
      return message.term();
    }
    const start = performance.now();
    const trace = { event: name, requestId: envelope.requestId, club: envelope.actor.club?.slug };
    let outcome: 'done' | 'failed' = 'done';
    try {
      const content = await unpackEvent<Pick<StoredEvent, 'id' | 'payload'>>(
        this.bus.connection,
        message.string(),
      );
      await handle({ ...content, name, envelope }, message.info.deliveryCount);
      message.ack();
    } catch (error) {
      outcome = 'failed';
      this.log.failure('An event failed', error, trace);
      message.nak(Math.min(250 * 2 ** message.info.deliveryCount, LONGEST_PAUSE_MS));
    }
    this.log.handled({ ...trace, outcome, ms: performance.now() - start });
  }
}
