import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule } from '@angular/material/dialog';
import { WORDS } from '../core/texts';

export interface Question {
  readonly heading: string;
  readonly text?: string;
  /** Names what happens, such as "Discard". */
  readonly action: string;
  /** A second thing that may happen instead. */
  readonly alternative?: string;
}

@Component({
  imports: [MatDialogModule, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>{{ question.heading }}</h2>
    @if (question.text) {
      <mat-dialog-content class="prose">{{ question.text }}</mat-dialog-content>
    }
    <mat-dialog-actions>
      <button matButton [mat-dialog-close]="false">{{ words.cancel }}</button>
      @if (question.alternative) {
        <button matButton mat-dialog-close="alternative">{{ question.alternative }}</button>
      }
      <button matButton="filled" mat-dialog-close="action">{{ question.action }}</button>
    </mat-dialog-actions>
  `,
})
export class ConfirmDialog {
  protected readonly words = WORDS;
  protected readonly question = inject<Question>(MAT_DIALOG_DATA);
}
