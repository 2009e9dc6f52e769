import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { UnsavedWork } from '../kit/core/unsaved-work';
import { PreferencesMenu } from '../shell/preferences-menu';
import { Arrival } from './arrival';
import { CodeStep } from './code-step';

@Component({
  imports: [RouterOutlet, PreferencesMenu, CodeStep],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack', '(window:hashchange)': 'reopen()' },
  template: `
    <header class="row">
      <img src="icon.svg" alt="" width="44" height="44" />
      <strong class="grow">Remise</strong>
      <rm-preferences-menu />
    </header>
    <main>
      @if (arrival.challenge()) {
        <rm-code-step />
      } @else {
        <router-outlet />
      }
    </main>
  `,
  styles: `
    :host {
      max-width: 560px;
      margin: auto;
      padding: 6vh 12px 32px;
    }
    strong {
      font-size: 1.4rem;
    }
  `,
})
export class EntryShell {
  protected readonly arrival = inject(Arrival);

  constructor() {
    inject(UnsavedWork).isWorthAsking = false;
  }

  /** A new link differs from the page's address only in its fragment, so the browser loads nothing. */
  protected reopen(): void {
    location.reload();
  }
}
