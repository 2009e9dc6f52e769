import { Injectable } from '@nestjs/common';
import { PassportStrategy } from '@nestjs/passport';
import type { Actor } from '@remise/contracts';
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
