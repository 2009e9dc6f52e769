import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { system } from '@remise/contracts/identity/system';
import { interval } from 'rxjs';
import { load } from '../kit/core/load';
import { Session } from '../kit/core/session';
import { texts } from '../kit/core/texts';

const LOOK_EVERY_MS = 60_000;

const t = texts({
  readOnly: {
    de: 'Zurzeit sind keine Änderungen möglich.',
    en: 'No changes can be made at present.',
    fr: 'Aucune modification n’est possible pour l’instant.',
  },
});

@Component({
  selector: 'rm-mode-banners',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (mode of shown(); track $index) {
      <p class="note not-in-print" role="status" [class]="mode.readOnly ? 'warn' : 'info'">
        {{ mode.banner }} {{ mode.readOnly ? t.readOnly : '' }}
      </p>
    }
  `,
  styles: 'p { margin-bottom: 16px }',
})
export class ModeBanners {
  protected readonly t = t;
  private readonly session = inject(Session);
  private readonly modes = load(system.modes, () =>
    this.session.membership.hold ? undefined : {},
  );
  protected readonly shown = computed(() =>
    Object.values(this.modes.value() ?? {}).filter(({ banner, readOnly }) => banner || readOnly),
  );

  constructor() {
    interval(LOOK_EVERY_MS)
      .pipe(takeUntilDestroyed())
      .subscribe(() => this.modes.reload());
  }
}
