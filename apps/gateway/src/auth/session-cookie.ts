import { Injectable } from '@nestjs/common';
import type { SignedIn } from '@remise/contracts/identity/auth';
import { Settings } from '@remise/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';

export const SESSION_COOKIE = 'remise_session';
const MAX_AGE_SECONDS = 90 * 86_400;

@Injectable()
export class SessionCookie {
  constructor(private readonly settings: Settings) {}

  read(request: FastifyRequest): string | undefined {
    return request.server.parseCookie(request.headers.cookie ?? '')[SESSION_COOKIE];
  }

  /** Moves the token from the answer into a cookie that scripts on the page cannot read. */
  start(reply: FastifyReply, { token, ...answer }: SignedIn): Omit<SignedIn, 'token'> {
    if (token) this.write(reply, token, MAX_AGE_SECONDS);
    return answer;
  }

  end(reply: FastifyReply): void {
    this.write(reply, '', 0);
  }

  private write(reply: FastifyReply, token: string, maxAge: number): void {
    const secure =
      this.settings.publicUrl.startsWith('https:') || reply.request.protocol === 'https';
    const options = { path: '/', httpOnly: true, sameSite: 'lax', secure, maxAge } as const;
    void reply.header('set-cookie', reply.server.serializeCookie(SESSION_COOKIE, token, options));
  }
}
