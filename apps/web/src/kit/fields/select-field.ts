import { ChangeDetectionStrategy, Component, booleanAttribute, input } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatSelectModule } from '@angular/material/select';
import type { Text } from '@remise/contracts';
import { say } from '../core/texts';
import { FIELD_LOOK, FIELD_STYLES, Field } from './field';

export interface Choice<Value = unknown> {
  readonly id: Value;
  readonly name: string;
  readonly disabled?: boolean;
}

/** The choices for a set of named values, such as the kinds of vehicle. */
export function choicesOf<Value extends string>(
  names: Readonly<Record<Value, Text>>,
): Choice<Value>[] {
  return (Object.keys(names) as Value[]).map((id) => ({ id, name: say(names[id]) }));
}

/** For a short list that is known whole. With `multiple`, the control holds an array. */
@Component({
  selector: 'rm-select',
  imports: [MatSelectModule, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <mat-select
        [formControl]="inner"
        [multiple]="multiple()"
        [required]="required()"
        [errorStateMatcher]="matcher"
      >
        @if (clearable()) {
          <mat-option [value]="null">–</mat-option>
        }
        @for (choice of choices(); track choice.id) {
          <mat-option [value]="choice.id" [disabled]="choice.disabled">{{
            choice.name
          }}</mat-option>
        }
      </mat-select>
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      <mat-error>{{ error() }}</mat-error>
    </mat-form-field>
  `,
  styles: FIELD_STYLES,
})
export class SelectField<Value> extends Field<Value> {
  readonly choices = input.required<readonly Choice[] | undefined>();
  readonly multiple = input(false, { transform: booleanAttribute });
  /** Offers a choice that sets the control to null. */
  readonly clearable = input(false, { transform: booleanAttribute });
}
