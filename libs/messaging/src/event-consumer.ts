import { setTimeout as sleep } from 'node:timers/promises';
import { Setback } from '@remise/runtime';
import { AckPolicy, nanos } from 'nats';
import type { Consumer, ConsumerMessages, JsMsg, NatsConnection } from 'nats';
import { JETSTREAM, STREAM, managerOf, unlessNotFound } from './stream-setup';

const BATCH = 10;
const WAIT_MS = 4000;
const PAUSE_MS = 500;

/**
 * Receives one durable consumer's messages, one after the other. Each pull ends by itself, and the
 * consumer is made anew if it is gone: so nothing that befalls the server leaves it waiting for good.
 */
export class EventConsumer {
  readonly setback = new Setback();
  private messages?: ConsumerMessages;
  private running = Promise.resolve();
  private isStopping = false;

  constructor(
    private readonly connection: NatsConnection,
    private readonly durable: string,
    private readonly subject: string,
    private readonly deliver: (message: JsMsg) => Promise<void>,
  ) {}

  async start(): Promise<void> {
    this.running = this.run(await this.ensure());
  }

  /** How many messages it has yet to handle. */
  async backlog(): Promise<number> {
    const { consumers } = await managerOf(this.connection);
    const info = await consumers.info(STREAM, this.durable);
    return info.num_pending + info.num_ack_pending;
  }

  /** Finishes the message that it is handling. */
  stop(): Promise<void> {
    this.isStopping = true;
    this.messages?.stop();
    return this.running;
  }

  private async run(consumer: Consumer | undefined): Promise<void> {
    while (!this.isStopping) {
      try {
        consumer ??= await this.ensure();
        this.setback.end();
        // Silence may also mean that the consumer is gone.
        if ((await this.pull(consumer)) === 0) consumer = undefined;
      } catch (error) {
        this.setback.note(error);
        consumer = undefined;
        await sleep(PAUSE_MS);
      }
    }
  }

  private async pull(consumer: Consumer): Promise<number> {
    if (this.isStopping) return 0;
    const messages = await consumer.fetch({ max_messages: BATCH, expires: WAIT_MS });
    this.messages = messages;
    for await (const message of messages) await this.deliver(message);
    return messages.getReceived();
  }

  private async ensure(): Promise<Consumer> {
    const { consumers } = this.connection.jetstream(JETSTREAM);
    const found = await consumers.get(STREAM, this.durable).catch(unlessNotFound);
    if (found) return found;
    const manager = await managerOf(this.connection);
    await manager.consumers.add(STREAM, {
      durable_name: this.durable,
      filter_subject: this.subject,
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(8000),
    });
    return consumers.get(STREAM, this.durable);
  }
}
