import { setTimeout as sleep } from 'node:timers/promises';
import { Catch, type RpcExceptionFilter } from '@nestjs/common';
import { Server, type CustomTransportStrategy, type MessageHandler } from '@nestjs/microservices';
import {
  Problem,
  accessProblems,
  projectionOf,
  requestProblems,
  validate,
} from '@remise/contracts';
import type { Call } from '@remise/contracts';
import type { Logger } from '@remise/runtime';
import { headers, type Msg, type MsgHdrs, type Subscription as NatsSubscription } from 'nats';
import { isObservable, lastValueFrom, throwError, type Observable } from 'rxjs';
import { PROBLEM_HEADER, TIMEOUT_MS, type Bus } from './bus';
import { Context } from './context';
import type { Subscription } from './decorators';
import { Exchange } from './exchange';
import { MAX_BODY_MB, bodyOf, isTooLarge, offerBody } from './large-bodies';
import { vouchForCalls } from './lost-calls';
import { sendTogether } from './send-together';
import { markOf } from './envelope-signer';

/** A server that has not confirmed by then is gone. */
const DRAIN_MS = 2000;

/** Hands a handler's error to the transport unchanged; Nest's own filter would flatten it. */
@Catch()
export class RethrowFilter implements RpcExceptionFilter {
  catch(error: unknown): Observable<never> {
    return throwError(() => error);
  }
}

export interface Subscriber extends Subscription {
  handle(scope: unknown, payload: unknown): Promise<unknown>;
}

async function invoke(handler: MessageHandler, input: unknown, scope: unknown): Promise<unknown> {
  const result: unknown = await handler(input, scope);
  return isObservable(result) ? lastValueFrom(result, { defaultValue: undefined }) : result;
}

/** A refusal says that nothing was written, so it is not given once something was. */
export function problemFor(error: unknown, exchange: Exchange | undefined): Problem {
  if (!(error instanceof Problem)) return requestProblems.failed();
  const deniesWriting = error.status < 500 || error.code === requestProblems.busy().code;
  return deniesWriting && exchange?.hasWritten ? requestProblems.unfinished() : error;
}

/**
 * Nest's transport for Remise's calls. Unlike the stock NATS transport it verifies the actor,
 * decides the permission again, keeps a problem's status, and carries bodies that are larger than
 * one message.
 */
export class NatsTransport extends Server implements CustomTransportStrategy {
  private readonly subscriptions: NatsSubscription[] = [];
  private readonly answering = new Map<Msg, Promise<void>>();
  private stopVouching?: () => void;

  constructor(
    private readonly service: string,
    private readonly bus: Bus,
    private readonly log: Logger,
  ) {
    super();
  }

  async listen(ready: () => void): Promise<void> {
    this.stopVouching = vouchForCalls(this.bus.connection, this.service, (mark) =>
      [...this.answering.keys()].some((message) => markOf(message.headers) === mark),
    );
    for (const handler of this.messageHandlers.values()) {
      const call = handler.extras?.['call'] as Call | undefined;
      if (!call) continue;
      const callback = (error: Error | null, message: Msg): void => {
        if (error) return this.log.failure('A subscription failed', error, { call: call.id });
        this.answering.set(
          message,
          this.answer(call, handler, message).finally(() => this.answering.delete(message)),
        );
      };
      // The queue group lets exactly one replica answer.
      this.subscriptions.push(
        this.bus.connection.subscribe(call.subject, { queue: call.service, callback }),
      );
    }
    await this.bus.connection.flush();
    ready();
  }

  /** Takes no new calls, and finishes those that have begun. */
  async close(): Promise<void> {
    // Draining also takes the calls that the server has already sent our way.
    const drained = Promise.allSettled(this.subscriptions.map((each) => each.drain()));
    await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })]);
    await Promise.all(this.answering.values());
    this.stopVouching?.();
  }

  /** The handlers marked with `OnEvent`. */
  subscribers(): Subscriber[] {
    return [...this.messageHandlers.values()].flatMap((handler) => {
      const subscription = handler.extras?.['subscription'] as Subscription | undefined;
      if (!subscription) return [];
      return { ...subscription, handle: (scope, payload) => invoke(handler, payload, scope) };
    });
  }

  on(): never {
    throw new Error('This transport emits no status events.');
  }

  unwrap<T>(): T {
    return this.bus.connection as T;
  }

  private async answer(call: Call, handler: MessageHandler, message: Msg): Promise<void> {
    const start = performance.now();
    let ctx: Context | undefined;
    let status = 200;
    let reply: Buffer;
    let marked: MsgHdrs | undefined;
    const trace = (): { requestId: string | undefined; club: string | undefined } => ({
      requestId: ctx?.envelope.requestId,
      club: ctx?.actor.club?.slug,
    });
    try {
      const body = await bodyOf(this.bus.connection, message).catch(() => {
        throw requestProblems.serviceDown({ service: 'NATS' });
      });
      ctx = this.contextOf(call, message, body);
      ctx.require(call.permission);
      const output = await invoke(handler, validate(call.input, JSON.parse(body.toString())), ctx);
      reply = Buffer.from(JSON.stringify(projectionOf(call.output)(output, ctx.rights)));
      if (isTooLarge(reply.length))
        throw requestProblems.answerTooLarge({ limit: `${MAX_BODY_MB} MB` });
    } catch (error) {
      const problem = problemFor(error, ctx?.exchange);
      if (problem !== error)
        this.log.failure('A call failed', error, { call: call.id, ...trace() });
      status = problem.status;
      reply = Buffer.from(JSON.stringify(problem.data));
      marked = headers();
      marked.set(PROBLEM_HEADER, problem.code);
    }
    if (ctx?.exchange) ctx.exchange.isAnswered = true;
    await sendTogether();
    const fetched = this.respond(message, reply, marked);
    this.log.answered({ operation: call.id, status, ...trace(), ms: performance.now() - start });
    await fetched;
  }

  private contextOf(call: Call, { subject, headers }: Msg, data: Buffer): Context {
    const opened = this.bus.signer.open({ subject, headers, data });
    if (!opened) throw accessProblems.signInRequired();
    const { givesUpAt = Infinity, ...envelope } = opened;
    return new Context(envelope, call, new Exchange(givesUpAt, call.timeoutMs ?? TIMEOUT_MS));
  }

  private respond(message: Msg, body: Buffer, marked?: MsgHdrs): Promise<void> | undefined {
    if (this.bus.connection.isClosed()) return undefined;
    const { data, headers, fetched } = offerBody(this.bus.connection, body, marked);
    message.respond(data, { headers });
    return fetched;
  }
}
