import { Problem, requestProblems } from '@remise/contracts';
import type { Call, OutputOf, ProblemData, RequestOf } from '@remise/contracts';
import type { Settings } from '@remise/runtime';
import type { Msg, NatsConnection } from 'nats';
import type { Context, Envelope } from './context';
import { MAX_BODY_MB, bodyOf, isTooLarge, offerBody } from './large-bodies';
import { LostCalls } from './lost-calls';
import { sendTogether } from './send-together';
import { connectToNats } from './nats-connection';
import { EnvelopeSigner, markOf } from './envelope-signer';
import { answerTo } from './ask-ahead';

/** Marks a reply whose body is `ProblemData`. */
export const PROBLEM_HEADER = 'Remise-Problem';

/** How long a caller waits, unless the call says otherwise. */
export const TIMEOUT_MS = 10_000;
/** How far the clocks of two machines may differ. */
const CLOCK_SKEW_MS = 20_000;

/** An app's connection to NATS, and its way to ask a service. */
export class Bus {
  readonly signer: EnvelopeSigner;
  private readonly lostCalls: LostCalls;

  private constructor(
    readonly connection: NatsConnection,
    settings: Settings,
  ) {
    this.signer = new EnvelopeSigner(settings);
    this.lostCalls = new LostCalls(connection);
  }

  static async connect(settings: Settings, name: string): Promise<Bus> {
    return new Bus(await connectToNats(settings, name), settings);
  }

  /** Asks a service as the context's actor. A refusal is thrown here as the same `Problem`. */
  async call<C extends Call>(ctx: Context, call: C, input: RequestOf<C>): Promise<OutputOf<C>> {
    const envelope = { ...ctx.envelope, idempotency: undefined, givesUpAt: ctx.exchange?.deadline };
    const answer = await answerTo(ctx, call, input, () => this.request(envelope, call, input));
    return JSON.parse(answer.toString()) as OutputOf<C>;
  }

  /** The answer as the JSON bytes that the service sent. */
  async request(envelope: Envelope, call: Call, input: unknown): Promise<Buffer> {
    const { subject, timeoutMs: timeout = TIMEOUT_MS } = call;
    const body = Buffer.from(JSON.stringify(input));
    if (isTooLarge(body.length)) throw requestProblems.tooLarge({ limit: `${MAX_BODY_MB} MB` });
    const end = Date.now() + timeout;
    const givesUpAt = Math.min(envelope.givesUpAt ?? end, end);
    const seal = this.signer.close({ ...envelope, givesUpAt }, subject, body, end + CLOCK_SKEW_MS);
    let reply: Msg;
    let answer: Buffer;
    await sendTogether();
    try {
      const { data, headers } = offerBody(this.connection, body, seal);
      const replied = this.connection.request(subject, data, { headers, timeout });
      reply = await this.lostCalls.watch(replied, call.service, markOf(seal));
      answer = await bodyOf(this.connection, reply);
    } catch {
      throw requestProblems.serviceDown({ service: call.service });
    }
    if (reply.headers?.has(PROBLEM_HEADER))
      throw new Problem(JSON.parse(answer.toString()) as ProblemData);
    return answer;
  }

  /** Rejects while NATS is out of reach. */
  probe(): Promise<unknown> {
    return this.connection.rtt();
  }

  async close(): Promise<void> {
    this.lostCalls.close();
    await this.connection.close();
  }
}
