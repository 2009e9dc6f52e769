import { ChangeDetectionStrategy, Component, booleanAttribute, input, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { texts } from '../core/texts';
import { FIELD_LOOK, FIELD_STYLES, Field } from './field';

const t = texts({
  reveal: { de: 'Eingabe zeigen', en: 'Show what I type', fr: 'Afficher la saisie' },
});

/** It can show what was typed, so that a new password need not be typed twice. */
@Component({
  selector: 'rm-password',
  imports: [MatInputModule, MatIconButton, MatIcon, ReactiveFormsModule],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <input
        matInput
        autocapitalize="off"
        spellcheck="false"
        [type]="isRevealed() ? 'text' : 'password'"
        [autocomplete]="isNew() ? 'new-password' : 'current-password'"
        [formControl]="inner"
        [required]="required()"
        [errorStateMatcher]="matcher"
      />
      <button
        matIconButton
        matIconSuffix
        type="button"
        [attr.aria-label]="t.reveal"
        [attr.aria-pressed]="isRevealed()"
        (click)="isRevealed.set(!isRevealed())"
      >
        <mat-icon>{{ isRevealed() ? 'visibility_off' : 'visibility' }}</mat-icon>
      </button>
      @if (hint()) {
        <mat-hint>{{ hint() }}</mat-hint>
      }
      <mat-error>{{ error() }}</mat-error>
    </mat-form-field>
  `,
  styles: FIELD_STYLES,
})
export class PasswordField extends Field<string> {
  /** Lets a password manager offer a new one. */
  readonly isNew = input(false, { transform: booleanAttribute });

  protected readonly t = t;
  protected readonly isRevealed = signal(false);
}
