import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatIcon } from '@angular/material/icon';

/** Says why there is nothing, and what to do. Its content, such as a button, goes below. */
@Component({
  selector: 'rm-empty',
  imports: [MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<mat-icon>{{ icon() }}</mat-icon><p>{{ text() }}</p><ng-content />',
  styles: `
    :host {
      display: grid;
      justify-items: center;
      gap: 8px;
      padding: 28px 16px;
      color: var(--rm-muted);
      text-align: center;
    }
    mat-icon {
      width: 36px;
      height: 36px;
      font-size: 36px;
      opacity: 0.6;
    }
    p {
      max-width: 46ch;
    }
  `,
})
export class Empty {
  readonly text = input.required<string>();
  readonly icon = input('inbox');
}
