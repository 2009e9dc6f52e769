import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { filter, merge } from 'rxjs';
import { WORDS } from '../core/texts';
import { Dialogs } from '../feedback/dialogs';
import { FailureNote } from './failure-note';
import { FormUploads } from './form-uploads';
import { Submission } from './submission';

/** The frame of a dialog with a form. It closes with what `save` resolves with. */
@Component({
  selector: 'rm-form-dialog',
  imports: [MatDialogModule, MatButton, FailureNote],
  providers: [FormUploads],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form novalidate (submit)="$event.preventDefault(); submit()" (input)="failure.set(undefined)">
      <h2 mat-dialog-title>{{ heading() }}</h2>
      <mat-dialog-content>
        <div class="fields"><ng-content /></div>
      </mat-dialog-content>
      @if (failure(); as failure) {
        <rm-failure-note [failure]="failure" (remedied)="submit($event)" />
      }
      <mat-dialog-actions>
        <button matButton type="button" (click)="cancel()">{{ words.cancel }}</button>
        <button matButton="filled" [disabled]="isBusy()" disabledInteractive>
          {{ action() || words.save }}
        </button>
      </mat-dialog-actions>
    </form>
  `,
  styles: `
    form {
      display: flex;
      flex-direction: column;
      max-height: 94dvh;
    }
    mat-dialog-content {
      max-height: none;
    }
    .fields {
      padding: 8px 0;
    }
    rm-failure-note {
      margin: 8px 24px 0;
    }
  `,
})
export class FormDialog extends Submission {
  readonly heading = input.required<string>();

  protected readonly words = WORDS;
  private readonly dialog = inject(MatDialogRef);
  private readonly dialogs = inject(Dialogs);

  constructor() {
    super();
    this.dialog.disableClose = true;
    const escapes = this.dialog
      .keydownEvents()
      .pipe(filter(({ key, defaultPrevented }) => key === 'Escape' && !defaultPrevented));
    merge(escapes, this.dialog.backdropClick()).subscribe(() => void this.cancel());
  }

  protected async cancel(): Promise<void> {
    const isUnsaved = this.form().dirty || this.uploads.isRunning;
    if (!isUnsaved || (await this.dialogs.confirmDiscard())) this.dialog.close();
  }

  protected saved(result: unknown): void {
    this.dialog.close(result);
  }
}
