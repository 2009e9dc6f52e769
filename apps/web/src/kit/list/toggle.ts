import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import type { QueryParam } from '../core/query-param';

/** A filter that is on or off. Its parameter is `true` or empty. */
@Component({
  selector: 'rm-toggle',
  imports: [MatButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let isOn = !!param()();
    <button
      [matButton]="isOn ? 'tonal' : 'text'"
      [attr.aria-pressed]="isOn"
      (click)="param().set(isOn ? null : 'true')"
    >
      <mat-icon>{{ isOn ? 'check_box' : 'check_box_outline_blank' }}</mat-icon>{{ label() }}
    </button>
  `,
})
export class Toggle {
  readonly param = input.required<QueryParam<string>>();
  readonly label = input.required<string>();
}
