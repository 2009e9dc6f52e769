import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { LANGUAGES, type Language } from '@remise/contracts/core/texts';
import { LANGUAGE, applyPreferences, remember } from '../kit/core/preferences';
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
        <button mat-menu-item [lang]="language" (click)="speak(language)">
          <mat-icon>translate</mat-icon>{{ names[language] }}
        </button>
      }
      <button mat-menu-item (click)="paint('light')">
        <mat-icon>light_mode</mat-icon>{{ t.light }}
      </button>
      <button mat-menu-item (click)="paint('dark')">
        <mat-icon>dark_mode</mat-icon>{{ t.dark }}
      </button>
      <button mat-menu-item (click)="paint('')"><mat-icon>contrast</mat-icon>{{ t.system }}</button>
    </mat-menu>
  `,
})
export class PreferencesMenu {
  protected readonly t = t;
  protected readonly code = LANGUAGE.toUpperCase();
  protected readonly languages = LANGUAGES;
  protected readonly names: Record<Language, string> = {
    de: 'Deutsch',
    en: 'English',
    fr: 'Français',
  };

  protected speak(language: Language): void {
    remember('language', language);
    location.reload();
  }

  protected paint(theme: 'light' | 'dark' | ''): void {
    remember('theme', theme);
    applyPreferences();
  }
}
