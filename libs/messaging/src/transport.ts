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
import { headers, type Msg, type Subscription as NatsSubscription } from 'nats';
import { isObservable, lastValueFrom, throwError, type Observable } from 'rxjs';
import { PROBLEM_HEADER, type Bus } from './bus';
import { Context } from './context';
import type { Subscription } from './decorators';
import { vouchForCalls } from './lost-calls';
import { markOf } from './envelope-signer';

/** Room for the headers within the server's limit on a message. */
const HEADER_BYTES = 1024;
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

/**
 * Nest's transport for Remise's calls. Unlike the stock NATS transport it verifies the actor,
 * decides the permission again, keeps a problem's status, and answers even when the reply is too
 * large to send.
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
    const envelope = this.bus.signer.open(message);
    const trace = { requestId: envelope?.requestId, club: envelope?.actor.club?.slug };
    let status = 200;
    try {
      if (!envelope) throw accessProblems.signInRequired();
      const ctx = new Context(envelope, call);
      ctx.require(call.permission);
      const output = await invoke(handler, validate(call.input, message.json()), ctx);
      const body = Buffer.from(JSON.stringify(projectionOf(call.output)(output, ctx.rights)));
      const limit = this.bus.connection.info?.max_payload ?? Infinity;
      if (body.length > limit - HEADER_BYTES) {
        throw requestProblems.answerTooLarge({ limit: `${Math.round(limit / 1024)} KB` });
      }
      message.respond(body);
    } catch (error) {
      const problem = error instanceof Problem ? error : requestProblems.failed();
      if (problem !== error) this.log.failure('A call failed', error, { call: call.id, ...trace });
      status = problem.status;
      this.refuse(message, problem);
    }
    this.log.answered({ operation: call.id, status, ...trace, ms: performance.now() - start });
  }

  private refuse(message: Msg, problem: Problem): void {
    if (this.bus.connection.isClosed()) return;
    const marked = headers();
    marked.set(PROBLEM_HEADER, problem.code);
    message.respond(JSON.stringify(problem.data), { headers: marked });
  }
}
