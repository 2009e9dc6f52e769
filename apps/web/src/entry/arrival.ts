import { Injectable, inject, signal } from '@angular/core';
import { auth, type SignedIn } from '@remise/contracts/identity/auth';
import { Api } from '../kit/core/api';
import { enterClub } from './enter-club';

/** Finishes any way of signing in: it enters the club, after asking for a code if one is due. */
@Injectable({ providedIn: 'root' })
export class Arrival {
  readonly challenge = signal<string | undefined>(undefined);
  private readonly api = inject(Api);
  private club?: string;

  async finish({ challenge }: SignedIn, club?: string): Promise<void> {
    this.club = club;
    if (challenge) this.challenge.set(challenge);
    else await enterClub(this.api, club);
  }

  async sendCode(code: string): Promise<void> {
    const challenge = this.challenge() ?? '';
    await this.finish(await this.api.ask(auth.sendCode, { challenge, code }), this.club);
  }
}
