import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { formatNumber } from '@remise/contracts';
import { filled, texts } from '../core/texts';
import { PAGE_SIZE, type ListSource } from './list-of';

const t = texts({
  range: {
    de: '{first}–{last} von {total}',
    en: '{first}–{last} of {total}',
    fr: '{first}–{last} sur {total}',
  },
  previous: { de: 'Vorige Seite', en: 'Previous page', fr: 'Page précédente' },
  next: { de: 'Nächste Seite', en: 'Next page', fr: 'Page suivante' },
});

/** Shows itself only where there is more than one page. */
@Component({
  selector: 'rm-pager',
  imports: [MatIconButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': 'index() === 0 && isLast()' },
  template: `
    <span class="muted small">{{ range() }}</span>
    <button
      matIconButton
      [attr.aria-label]="t.previous"
      [disabled]="index() === 0"
      (click)="source().turnTo(index() - 1)"
    >
      <mat-icon>chevron_left</mat-icon>
    </button>
    <button
      matIconButton
      [attr.aria-label]="t.next"
      [disabled]="isLast()"
      (click)="source().turnTo(index() + 1)"
    >
      <mat-icon>chevron_right</mat-icon>
    </button>
  `,
  styles:
    ':host(:not([hidden])) { display: flex; align-items: center; justify-content: end; gap: 8px; }',
})
export class Pager {
  readonly source = input.required<ListSource<unknown>>();

  protected readonly t = t;
  protected readonly index = computed(() => this.source().pageIndex());
  private readonly total = computed(() => this.source().value()?.total ?? 0);
  protected readonly isLast = computed(() => (this.index() + 1) * PAGE_SIZE >= this.total());
  protected readonly range = computed(() => {
    const upTo = (row: number): string => formatNumber(Math.min(row, this.total()));
    const start = this.index() * PAGE_SIZE;
    return filled(t.range, {
      first: upTo(start + 1),
      last: upTo(start + PAGE_SIZE),
      total: upTo(Infinity),
    });
  });
}
