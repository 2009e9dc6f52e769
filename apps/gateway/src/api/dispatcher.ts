import { Injectable } from '@nestjs/common';
import { validate, type Download, type Operation } from '@remise/contracts';
import { auth, type SignedIn } from '@remise/contracts/identity/auth';
import { Bus, type Context, type Envelope } from '@remise/messaging';
import { Key, Settings, digest } from '@remise/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ActorCache } from '../auth/actor-cache';
import { Authenticator } from '../auth/authenticator';
import { SessionCookie } from '../auth/session-cookie';
import { Transfers } from '../files/transfers';
import { WriteModes } from './write-modes';

/** Passes an admitted request to its service, and the service's answer back. */
@Injectable()
export class Dispatcher {
  private readonly fingerprints: Key;

  constructor(
    private readonly bus: Bus,
    private readonly actors: ActorCache,
    private readonly authenticator: Authenticator,
    private readonly cookie: SessionCookie,
    private readonly transfers: Transfers,
    private readonly modes: WriteModes,
    settings: Settings,
  ) {
    this.fingerprints = new Key(settings, 'request fingerprints');
  }

  async dispatch(
    operation: Operation,
    ctx: Context,
    input: object,
    reply: FastifyReply,
  ): Promise<FastifyReply> {
    const { request } = reply;
    if (operation.id === auth.login.id) {
      request.body = validate(auth.login.input, input);
      return reply.send(this.cookie.start(reply, await this.authenticator.signIn(request)));
    }

    const ask = (whole: object): Promise<Buffer> =>
      this.bus.request(this.envelopeOf(ctx, operation, whole, request), operation, whole);
    const answer = await (operation.transfer === 'upload'
      ? this.transfers.receive(request, (file) => ask({ ...input, file }))
      : ask(input));
    // Whoever changes rights sees the effect at once; other gateways follow within the cache's life.
    if (operation.service === 'identity' && operation.method !== 'GET') {
      this.actors.clear();
      this.modes.forget();
    }

    void reply.code(operation.status);
    if (operation.transfer === 'download')
      return this.transfers.send(reply, JSON.parse(answer.toString()) as Download, operation);
    if (operation.session === 'starts')
      return reply.send(this.cookie.start(reply, JSON.parse(answer.toString()) as SignedIn));
    if (operation.session === 'ends') this.cookie.end(reply);
    // The service has already reduced the answer to what the actor may see.
    return reply.type('application/json; charset=utf-8').send(answer);
  }

  private envelopeOf(
    ctx: Context,
    operation: Operation,
    input: object,
    request: FastifyRequest,
  ): Envelope {
    const key = request.headers['idempotency-key'];
    if (operation.method !== 'POST' || typeof key !== 'string' || key === '') return ctx.envelope;
    const fingerprint = this.fingerprints.sign(operation.id, JSON.stringify(input));
    return { ...ctx.envelope, idempotency: { key: digest(key), fingerprint } };
  }
}
