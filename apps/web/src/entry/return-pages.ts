import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { account } from '@remise/contracts/identity/account';
import { auth } from '@remise/contracts/identity/auth';
import { Api, problemOf } from '../kit/core/api';
import { load } from '../kit/core/load';
import { Loading } from '../kit/page/loading';
import { Arrival } from './arrival';
import { endTrip } from './sso-trip';
import { t } from './texts';

/** Where the sign-in provider sends the browser back to. */
@Component({
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h1>{{ t.signIn }}</h1>
    @if (refusal()) {
      <p class="note bad" role="alert">{{ refusal() }}</p>
      <a class="link" [href]="trip.purpose === 'link' ? trip.next : '/sign-in'">{{ t.back }}</a>
    }
  `,
})
export class SsoPage {
  private readonly api = inject(Api);
  private readonly arrival = inject(Arrival);
  protected readonly t = t;
  protected readonly trip = endTrip();
  protected readonly refusal = signal('');

  constructor() {
    this.finish().catch((error: unknown) => this.refusal.set(problemOf(error).detail));
  }

  private async finish(): Promise<void> {
    const { purpose, ticket, next } = this.trip;
    const answer = { ticket, query: location.search };
    if (purpose === 'link') {
      await this.api.ask(account.finishLink, answer);
      return location.replace(next);
    }
    const signedIn = await this.api.ask(auth.finishSso, answer);
    history.replaceState(null, '', `?${new URLSearchParams({ next }).toString()}`);
    await this.arrival.finish(signedIn);
  }
}

/** Opened from the mail to a new sign-in address. */
@Component({
  imports: [Loading],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h1>{{ t.newAddress }}</h1>
    <rm-loading [of]="confirmed" />
    @if (confirmed.value()) {
      <p class="note good">{{ t.addressChanged }}</p>
    }
    <a class="link" href="/">{{ t.toSignIn }}</a>
  `,
})
export class ConfirmEmailPage {
  protected readonly t = t;
  protected readonly confirmed = load(account.confirmEmail, () => ({
    token: location.hash.slice(1),
  }));
}
