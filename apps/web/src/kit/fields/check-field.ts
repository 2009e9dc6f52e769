import { ChangeDetectionStrategy, Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatCheckbox } from '@angular/material/checkbox';
import { Field } from './field';

@Component({
  selector: 'rm-check',
  imports: [MatCheckbox, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-checkbox [formControl]="inner">{{ label() }}</mat-checkbox>
    @if (error() || hint(); as note) {
      <p class="small muted" [class.error]="error()">{{ note }}</p>
    }
  `,
  styles:
    ':host { display: block } p { margin-left: 44px } p.error { color: var(--mat-sys-error) }',
})
export class CheckField extends Field<boolean> {}
