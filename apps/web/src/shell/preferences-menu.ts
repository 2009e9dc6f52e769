import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { LANGUAGES, type Language } from '@remise/contracts/core/texts';
import {
  LANGUAGE,
  LANGUAGE_NAMES,
  applyPreferences,
  remember,
  remembered,
} from '../kit/core/preferences';
import { texts } from '../kit/core/texts';

const t = texts({
  label: {
    de: 'Sprache und Darstellung',
    en: 'Language and appearance',
    fr: 'Langue et apparence',
  },
  light: { de: 'Hell', en: 'Light', fr: 'Clair' },
  dark: { de: 'Dunkel', en: 'Dark', fr: 'Sombre' },
  system: { de: 'Wie das Gerät', en: 'As the device', fr: 'Comme l’appareil' },
});

const THEMES = [
  { id: 'light', name: t.light },
  { id: 'dark', name: t.dark },
  { id: '', name: t.system },
];

@Component({
  selector: 'rm-preferences-menu',
  imports: [MatButton, MatIcon, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button matButton [attr.aria-label]="code + ': ' + t.label" [matMenuTriggerFor]="menu">
      <mat-icon>language</mat-icon>{{ code }}
    </button>
    <mat-menu #menu>
      @for (language of languages; track language) {
        <button
          mat-menu-item
          role="menuitemradio"
          [attr.aria-checked]="language === spoken"
          [lang]="language"
          (click)="speak(language)"
        >
          <mat-icon>{{ language === spoken ? 'check' : '' }}</mat-icon>{{ names[language] }}
        </button>
      }
      <hr />
      @for (theme of themes; track theme.id) {
        <button
          mat-menu-item
          role="menuitemradio"
          [attr.aria-checked]="theme.id === painted()"
          (click)="paint(theme.id)"
        >
          <mat-icon>{{ theme.id === painted() ? 'check' : '' }}</mat-icon>{{ theme.name }}
        </button>
      }
    </mat-menu>
  `,
})
export class PreferencesMenu {
  protected readonly t = t;
  protected readonly spoken = LANGUAGE;
  protected readonly code = LANGUAGE.toUpperCase();
  protected readonly languages = LANGUAGES;
  protected readonly names = LANGUAGE_NAMES;
  protected readonly themes = THEMES;
  protected readonly painted = signal(remembered('theme') ?? '');

  protected speak(language: Language): void {
    remember('language', language);
    location.reload();
  }

  protected paint(theme: string): void {
    remember('theme', theme);
    applyPreferences();
    this.painted.set(theme);
  }
}
