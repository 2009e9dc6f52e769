import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A label and its value. Several in a row line up. */
@Component({
  selector: 'rm-fact',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<span class="muted">{{ label() }}</span
    ><span class="prose">{{ value() === '' ? '–' : (value() ?? '–') }}</span>`,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: 0 12px;
    }
    .muted {
      flex: 0 0 min(42%, 220px);
    }
    /* A value with a word too long for its column goes below the label. */
    .prose {
      flex: 1 1 min-content;
      min-width: 0;
    }
  `,
})
export class Fact {
  readonly label = input.required<string>();
  readonly value = input.required<string | number | null | undefined>();
}
