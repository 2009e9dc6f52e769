import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { PreferencesMenu } from './preferences-menu';

@Component({
  imports: [RouterOutlet, PreferencesMenu],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="row not-in-print">
      <img src="icon.svg" alt="" width="32" height="32" />
      <strong class="grow">Remise</strong>
      <rm-preferences-menu />
    </header>
    <main><router-outlet /></main>
  `,
  styles: 'header, main { max-width: 1000px; margin: auto; padding: 12px 16px; }',
})
export class PublicShell {}
