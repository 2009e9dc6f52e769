import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A label and its value. Several in a row line up. */
@Component({
  selector: 'rm-fact',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<span class="muted">{{ label() }}</span
    ><span class="prose">{{ value() === '' ? '–' : (value() ?? '–') }}</span>`,
  styles: `
    :host {
      display: grid;
      grid-template-columns: minmax(0, min(42%, 220px)) minmax(0, 1fr);
      gap: 12px;
    }
  `,
})
export class Fact {
  readonly label = input.required<string>();
  readonly value = input.required<string | number | null | undefined>();
}
