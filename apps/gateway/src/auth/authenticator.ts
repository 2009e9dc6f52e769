import { Injectable } from '@nestjs/common';
import { ANONYMOUS, accessProblems, type Actor, type Operation } from '@remise/contracts';
import type { SignedIn } from '@remise/contracts/identity/auth';
import type { FastifyRequest } from 'fastify';
import passport from 'passport';
import { ActorCache } from './actor-cache';
import { enforceRequiredStep } from './required-steps';
import { clubOf } from './strategies';

type Middleware = (request: FastifyRequest, response: object, next: (error: Error) => void) => void;

/** Runs Passport's strategies in turn, until one knows the request. */
function authenticate<Result>(request: FastifyRequest, ...strategies: string[]): Promise<Result> {
  return new Promise((resolve, reject) => {
    const done = (error: Error | null, result: unknown): void =>
      result ? resolve(result as Result) : reject(error ?? accessProblems.signInRequired());
    const middleware = passport.authenticate(strategies, { session: false }, done) as Middleware;
    middleware(request, {}, reject);
  });
}

@Injectable()
export class Authenticator {
  constructor(private readonly actors: ActorCache) {}

  /** A public operation answers everyone alike, so it never learns who is signed in. */
  async actorOf(request: FastifyRequest, operation: Operation): Promise<Actor> {
    if (operation.permission !== 'public') {
      const actor = await authenticate<Actor>(request, 'bearer', 'cookie');
      enforceRequiredStep(actor, operation);
      return actor;
    }
    const club = clubOf(request);
    return club === undefined ? ANONYMOUS : this.actors.get(undefined, club);
  }

  signIn(request: FastifyRequest): Promise<SignedIn> {
    return authenticate(request, 'password');
  }
}
