import { Problem, requestProblems } from '@remise/contracts';
import type { Call, OutputOf, ProblemData, RequestOf } from '@remise/contracts';
import { StartupError, errorCode, errorMessage, keepTrying, type Settings } from '@remise/runtime';
import { ErrorCode, connect, type Msg, type NatsConnection } from 'nats';
import type { Context, Envelope } from './context';
import { LostCalls } from './lost-calls';
import { EnvelopeSigner, markOf } from './envelope-signer';

/** Marks a reply whose body is `ProblemData`. */
export const PROBLEM_HEADER = 'Remise-Problem';

const TIMEOUT_MS = 10_000;
/** How far the clocks of two machines may differ. */
const CLOCK_SKEW_MS = 20_000;

const bytesOf = ({ buffer, byteOffset, byteLength }: Uint8Array): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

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
    const { protocol, host, username, password } = new URL(settings.required('NATS_URL'));
    const [user, pass] = [decodeURIComponent(username), decodeURIComponent(password)];
    const options = {
      name,
      servers: host,
      timeout: 5000,
      maxReconnectAttempts: -1,
      reconnectTimeWait: 250,
      noAsyncTraces: true,
      ...(protocol === 'tls:' && { tls: {} }),
      ...(pass ? { user, pass } : user && { token: user }),
    };
    const connection = await keepTrying(settings.env.REMISE_WAIT_SECONDS, () =>
      connect(options),
    ).catch((error: unknown) => {
      throw new StartupError(`Cannot reach NATS at ${host} (NATS_URL): ${errorMessage(error)}.`);
    });
    return new Bus(connection, settings);
  }

  /** Asks a service as the context's actor. A refusal is thrown here as the same `Problem`. */
  async call<C extends Call>(ctx: Context, call: C, input: RequestOf<C>): Promise<OutputOf<C>> {
    const answer = await this.request({ ...ctx.envelope, idempotency: undefined }, call, input);
    return JSON.parse(answer.toString()) as OutputOf<C>;
  }

  /** The answer as the JSON bytes that the service sent. */
  async request(envelope: Envelope, call: Call, input: unknown): Promise<Buffer> {
    const { subject, timeoutMs: timeout = TIMEOUT_MS } = call;
    const data = Buffer.from(JSON.stringify(input));
    const headers = this.signer.close(
      envelope,
      subject,
      data,
      Date.now() + timeout + CLOCK_SKEW_MS,
    );
    let reply: Msg;
    try {
      const answer = this.connection.request(subject, data, { headers, timeout });
      reply = await this.lostCalls.watch(answer, call.service, markOf(headers));
    } catch (error) {
      throw errorCode(error) === (ErrorCode.MaxPayloadExceeded as string)
        ? requestProblems.tooLarge({ limit: '1 MB' })
        : requestProblems.serviceDown({ service: call.service });
    }
    if (reply.headers?.has(PROBLEM_HEADER)) throw new Problem(reply.json<ProblemData>());
    return bytesOf(reply.data);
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
