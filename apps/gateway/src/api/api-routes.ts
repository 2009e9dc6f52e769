import { Injectable } from '@nestjs/common';
import {
  API_PREFIX,
  CLUB_PREFIX,
  accessProblems,
  preferredLanguage,
  type Operation,
} from '@remise/contracts';
import { OPERATIONS } from '@remise/contracts/all';
import { Context } from '@remise/messaging';
import { Logger, Settings } from '@remise/runtime';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Authenticator } from '../auth/authenticator';
import { Dispatcher } from './dispatcher';
import { inputReader } from './input';
import { RateLimit } from './rate-limit';
import { WriteModes } from './write-modes';

/** A club's website may read and embed what the club has published. It gets no cookie to send. */
const OPEN_TO_WEBSITES = {
  'access-control-allow-origin': '*',
  'cross-origin-resource-policy': 'cross-origin',
};

/** One route for each operation in libs/contracts. */
@Injectable()
export class ApiRoutes {
  constructor(
    private readonly settings: Settings,
    private readonly authenticator: Authenticator,
    private readonly dispatcher: Dispatcher,
    private readonly rateLimit: RateLimit,
    private readonly modes: WriteModes,
    private readonly log: Logger,
  ) {}

  register(http: FastifyInstance): void {
    http.decorateRequest('context', null);
    for (const operation of OPERATIONS) {
      const readInput = inputReader(operation);
      const isPublished =
        operation.permission === 'public' && operation.path.startsWith(`${CLUB_PREFIX}/public/`);
      http.route({
        method: operation.method,
        url: API_PREFIX + operation.path.replace(/\{(\w+)\}/g, ':$1'),
        config: { isOperation: true },
        // Access is decided before the body is read, so that a stranger cannot make us read one.
        onRequest: async (request, reply) => {
          void reply.header('x-request-id', request.id).header('cache-control', 'no-store');
          if (isPublished) void reply.headers(OPEN_TO_WEBSITES);
          request.setDecorator('context', await this.admit(operation, request));
        },
        // By the operation's name: an address may hold a token.
        onResponse: (request, reply, done) => {
          this.log.answered({
            operation: operation.id,
            status: reply.statusCode,
            requestId: request.id,
            club: request.getDecorator<Context | null>('context')?.actor.club?.slug,
            address: request.ip,
            ms: reply.elapsedTime,
          });
          done();
        },
        handler: (request, reply) =>
          this.dispatcher.dispatch(
            operation,
            request.getDecorator<Context>('context'),
            readInput(request),
            reply,
          ),
      });
    }
  }

  private async admit(operation: Operation, request: FastifyRequest): Promise<Context> {
    const actor = await this.rateLimit.countOperation(request.ip, () => {
      if (operation.method !== 'GET' && this.isCrossSite(request)) throw accessProblems.crossSite();
      return this.authenticator.actorOf(request, operation);
    });
    const ctx = new Context({
      actor,
      requestId: request.id,
      language: preferredLanguage(request.headers['accept-language']),
      address: request.ip,
      userAgent: operation.session && request.headers['user-agent']?.slice(0, 300),
    });
    ctx.require(operation.permission);
    await this.modes.check(ctx, operation);
    return ctx;
  }

  /** Browsers say where a write comes from. Scripts say nothing, and need no token. */
  private isCrossSite({ headers, host }: FastifyRequest): boolean {
    const { origin, 'sec-fetch-site': site } = headers;
    if (site === 'cross-site' || site === 'same-site') return true;
    if (origin === undefined || origin === this.settings.publicUrl) return false;
    return !URL.canParse(origin) || new URL(origin).host !== host;
  }
}
