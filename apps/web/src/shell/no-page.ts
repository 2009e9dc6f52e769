import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import type { ProblemDetails } from '@remise/contracts';
import { texts } from '../kit/core/texts';
import { Empty } from '../kit/page/empty';

const t = texts({
  missing: {
    de: 'Diese Seite gibt es nicht, oder Ihnen fehlt das Recht dazu.',
    en: 'There is no such page, or you lack the right to see it.',
    fr: 'Cette page n’existe pas, ou vous n’avez pas le droit de la voir.',
  },
  home: { de: 'Zur Startseite', en: 'To the start page', fr: 'Vers la page d’accueil' },
});

/** Why the club could not be entered. */
export const entryRefusal = signal<ProblemDetails | undefined>(undefined);

@Component({
  imports: [Empty, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-empty icon="signpost" [text]="refusal()?.detail ?? t.missing">
      <a matButton="tonal" href="/">{{ t.home }}</a>
    </rm-empty>
  `,
})
export class NoPage {
  protected readonly t = t;
  protected readonly refusal = entryRefusal;
}
