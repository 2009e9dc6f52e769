import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import { accessProblems, type Actor } from '@remise/contracts';
import { API_TOKEN_PREFIX } from '@remise/contracts/identity/api-tokens';
import { auth, type SignedIn } from '@remise/contracts/identity/auth';
import { Bus, type Context } from '@remise/messaging';
import type { FastifyRequest } from 'fastify';
import { Strategy as CustomStrategy } from 'passport-custom';
import { Strategy as LocalStrategy } from 'passport-local';
import { ActorCache } from './actor-cache';
import { SessionCookie } from './session-cookie';

export const clubOf = (request: FastifyRequest): string | undefined =>
  (request.params as { club?: string }).club?.replaceAll('\0', ' ');

/** Exchanges an address and a password for a new session. */
@Injectable()
export class PasswordStrategy extends PassportStrategy(LocalStrategy, 'password') {
  constructor(private readonly bus: Bus) {
    super({ usernameField: 'email', passReqToCallback: true });
  }

  validate(request: FastifyRequest, email: string, password: string): Promise<SignedIn> {
    return this.bus.call(request.getDecorator<Context>('context'), auth.login, { email, password });
  }
}

/** Recognises the session cookie. */
@Injectable()
export class SessionStrategy extends PassportStrategy(CustomStrategy, 'cookie') {
  constructor(
    private readonly cookie: SessionCookie,
    private readonly actors: ActorCache,
  ) {
    super();
  }

  validate(request: FastifyRequest): Promise<Actor> | false {
    const token = this.cookie.read(request);
    return token ? this.actors.get(token, clubOf(request)) : false;
  }
}

/** Recognises an API token. A request that carries one is judged by it alone. */
@Injectable()
export class BearerStrategy extends PassportStrategy(CustomStrategy, 'bearer') {
  constructor(private readonly actors: ActorCache) {
    super();
  }

  validate(request: FastifyRequest): Promise<Actor> | false {
    const token = /^Bearer +(.*)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (token === undefined) return false;
    if (!token.startsWith(API_TOKEN_PREFIX)) throw accessProblems.signInRequired();
    return this.actors.get(token, clubOf(request));
  }
}
