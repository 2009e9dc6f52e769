import { TextFieldModule } from '@angular/cdk/text-field';
import { ChangeDetectionStrategy, Component, input, numberAttribute } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { FIELD_LOOK, FIELD_STYLES, Field } from './field';

@Component({
  selector: 'rm-prose',
  imports: [MatInputModule, ReactiveFormsModule, TextFieldModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'wide' },
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <textarea
        matInput
        cdkTextareaAutosize
        [cdkAutosizeMinRows]="rows()"
        [formControl]="inner"
        [required]="required()"
        [errorStateMatcher]="matcher"
      ></textarea>
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      <mat-error>{{ error() }}</mat-error>
    </mat-form-field>
  `,
  styles: FIELD_STYLES,
})
export class ProseField extends Field<string> {
  readonly rows = input(3, { transform: numberAttribute });
}
