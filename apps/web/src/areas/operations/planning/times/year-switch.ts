import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { KIT, texts, type QueryParam } from '../../../../kit';

const t = texts({
  previous: { de: 'Voriges Jahr', en: 'Previous year', fr: 'Année précédente' },
  next: { de: 'Nächstes Jahr', en: 'Next year', fr: 'Année suivante' },
});

@Component({
  selector: 'rm-year-switch',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row' },
  template: `
    <button
      matIconButton
      disabledInteractive
      [attr.aria-label]="t.previous"
      [disabled]="year() <= earliest()"
      (click)="turn(-1)"
    >
      <mat-icon>chevron_left</mat-icon>
    </button>
    <h2 aria-live="polite">{{ year() }}</h2>
    <button matIconButton [attr.aria-label]="t.next" (click)="turn(1)">
      <mat-icon>chevron_right</mat-icon>
    </button>
  `,
})
export class YearSwitch {
  readonly param = input.required<QueryParam<string>>();
  readonly earliest = input(0);
  protected readonly t = t;
  protected readonly year = computed(() => Number(this.param()()));

  protected turn(years: number): void {
    this.param().set(String(Math.max(this.earliest(), this.year() + years)));
  }
}
