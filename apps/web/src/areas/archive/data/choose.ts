import { ChangeDetectionStrategy, Component, booleanAttribute, input, output } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import type { Choice } from '../../../kit';
import { FIELD_LOOK, FIELD_STYLES } from '../../../kit/fields/field';

/** A select outside any form, whose choice takes effect at once. */
@Component({
  selector: 'rm-choose',
  imports: [MatSelectModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <mat-select
        panelWidth=""
        [value]="value()"
        [multiple]="multiple()"
        (selectionChange)="chosen.emit($event.value)"
      >
        @if (clearable()) {
          <mat-option [value]="null">–</mat-option>
        }
        @for (choice of choices(); track choice.id) {
          <mat-option [value]="choice.id">{{ choice.name }}</mat-option>
        }
      </mat-select>
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
    </mat-form-field>
  `,
  styles: FIELD_STYLES,
})
export class Choose<Value> {
  readonly label = input.required<string>();
  readonly value = input.required<Value>();
  readonly choices = input.required<readonly Choice[]>();
  readonly hint = input<string | undefined>();
  readonly multiple = input(false, { transform: booleanAttribute });
  readonly clearable = input(false, { transform: booleanAttribute });
  readonly chosen = output<Value>();
}
