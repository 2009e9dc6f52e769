import {
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { formatNumber } from '@remise/contracts';
import { filled, texts } from '../core/texts';

const PAGE_SIZE = 50;

export interface Paged {
  readonly value: Signal<{ total: number } | undefined>;
  readonly pageIndex: Signal<number>;
  turnTo(index: number): void;
}

export const sliceAt = (pageIndex: number): { offset: number; limit: number } => ({
  offset: pageIndex * PAGE_SIZE,
  limit: PAGE_SIZE,
});

/** A pager's source for pages that are not a `listOf`. */
export function pagedBy(pageIndex: WritableSignal<number>, { value }: Pick<Paged, 'value'>): Paged {
  return { value, pageIndex, turnTo: (index) => pageIndex.set(index) };
}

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
  readonly source = input.required<Paged>();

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
