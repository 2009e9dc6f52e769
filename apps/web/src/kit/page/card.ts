import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A card with a heading. Content with the attribute `actions` goes beside the heading. */
@Component({
  selector: 'rm-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <header class="row">
      <h2>{{ heading() }}</h2>
      <ng-content select="[actions]" />
    </header>
    <ng-content />
  `,
  styles:
    'h2 { flex: 1 1 min-content; padding: 6px 0 } header { min-height: 40px; margin: -8px 0 -6px }',
})
export class Card {
  readonly heading = input.required<string>();
}
