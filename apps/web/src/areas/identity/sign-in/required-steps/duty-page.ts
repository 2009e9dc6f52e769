import { ChangeDetectionStrategy, Component } from '@angular/core';
import { terms } from '@remise/contracts/identity/terms';
import { KIT, Screen, load, texts } from '../../../../kit';
import { TotpCard } from '../account/totp-card';

const t = texts({
  read: {
    de: 'Bitte lesen und akzeptieren Sie diese Bedingungen, um weiterzuarbeiten.',
    en: 'Please read and accept these terms to go on.',
    fr: 'Veuillez lire et accepter ces conditions pour continuer.',
  },
  accept: { de: 'Ich akzeptiere', en: 'I accept', fr: 'J’accepte' },
  oneStep: { de: 'Noch ein Schritt', en: 'One more step', fr: 'Encore une étape' },
  totp: {
    de: 'Dieser Verein verlangt von der Administration die Anmeldung in zwei Schritten.',
    en: 'This club requires two-step sign-in of its admins.',
    fr: 'Cette association exige la connexion en deux étapes pour son administration.',
  },
});

/** Stands in for every page until the terms are accepted, or an admin has set up a second factor. */
@Component({
  selector: 'rm-duty-page',
  imports: [KIT, TotpCard],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (session.membership.hold === 'totp') {
      <h1>{{ t.oneStep }}</h1>
      <p class="note info">{{ t.totp }}</p>
      <rm-totp-card />
    } @else if (current.value()?.terms; as terms) {
      <h1>{{ terms.title }}</h1>
      <p class="note info">{{ t.read }}</p>
      <p class="card prose">{{ terms.text }}</p>
      <div>
        <button matButton="filled" (click)="accept(terms.id)">{{ t.accept }}</button>
      </div>
    }
    <rm-loading [of]="current" />
  `,
  styles: ':host { max-width: 760px }',
})
export class DutyPage extends Screen {
  protected readonly t = t;
  protected readonly current = load(terms.current, () => ({}));

  protected async accept(termsId: string): Promise<void> {
    await this.feedback.run(
      this.api.ask(terms.accept, { termsId }).then(() => this.session.refresh()),
    );
    if (this.session.membership.hold === 'terms') this.current.reload();
  }
}
