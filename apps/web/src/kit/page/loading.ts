import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import type { Loaded } from '../core/load';
import { WORDS, texts } from '../core/texts';

const t = texts({ loading: { de: 'Wird geladen', en: 'Loading', fr: 'Chargement' } });

/** Stands in for what has not arrived: progress at first, or why it was refused. */
@Component({
  selector: 'rm-loading',
  imports: [MatButton, MatProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (of().problem(); as problem) {
      <div class="note bad row" role="alert">
        <span>{{ problem.detail }}</span>
        @if (problem.status === 0 || problem.status >= 500) {
          <button matButton="outlined" (click)="of().reload()">{{ t.retry }}</button>
        }
      </div>
    } @else if (of().isLoading() && of().value() === undefined) {
      <mat-progress-bar mode="indeterminate" [attr.aria-label]="t.loading" />
    }
  `,
  styles: ':host { display: contents }',
})
export class Loading {
  readonly of = input.required<Loaded<unknown>>();
  protected readonly t = { ...WORDS, ...t };
}
