import { Module } from '@nestjs/common';
import { ActorCache } from './actor-cache';
import { Authenticator } from './authenticator';
import { SessionCookie } from './session-cookie';
import { BearerStrategy, PasswordStrategy, SessionStrategy } from './strategies';

/** Who is asking. */
@Module({
  providers: [
    ActorCache,
    Authenticator,
    BearerStrategy,
    PasswordStrategy,
    SessionCookie,
    SessionStrategy,
  ],
  exports: [ActorCache, Authenticator, SessionCookie],
})
export class AuthModule {}
