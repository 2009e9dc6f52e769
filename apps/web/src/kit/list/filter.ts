import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import type { QueryParam } from '../core/query-param';
import { WORDS } from '../core/texts';
import type { Choice } from '../fields/select-field';

/** Sets a query parameter to one of some choices, or to none. */
@Component({
  selector: 'rm-filter',
  imports: [MatButton, MatIcon, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button [matButton]="chosen() ? 'tonal' : 'outlined'" type="button" [matMenuTriggerFor]="menu">
      {{ label() }}{{ chosen() ? ': ' + chosen() : ''
      }}<mat-icon iconPositionEnd>arrow_drop_down</mat-icon>
    </button>
    <mat-menu #menu>
      <button mat-menu-item (click)="param().set(null)">{{ words.all }}</button>
      @for (choice of choices(); track choice.id) {
        <button mat-menu-item (click)="param().set(choice.id)">{{ choice.name }}</button>
      }
    </mat-menu>
  `,
})
export class Filter {
  readonly label = input.required<string>();
  readonly param = input.required<QueryParam<string>>();
  readonly choices = input.required<readonly Choice<string>[] | undefined>();

  protected readonly words = WORDS;
  readonly chosen = computed(() => this.choices()?.find(({ id }) => id === this.param()())?.name);
}
