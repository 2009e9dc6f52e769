import { Injectable, inject, type Type } from '@angular/core';
import { MAT_DIALOG_DATA, MatDialog, type MatDialogRef } from '@angular/material/dialog';
import { firstValueFrom } from 'rxjs';
import { texts } from '../core/texts';
import { ConfirmDialog, type Question } from './confirm-dialog';

const DISCARD = texts({
  heading: {
    de: 'Änderungen verwerfen?',
    en: 'Discard changes?',
    fr: 'Abandonner les modifications ?',
  },
  text: {
    de: 'Ihre Eingaben sind noch nicht gespeichert.',
    en: 'Your input has not been saved.',
    fr: 'Votre saisie n’a pas été enregistrée.',
  },
  action: { de: 'Verwerfen', en: 'Discard', fr: 'Abandonner' },
});

type DataOf<Dialog> = Dialog extends { data: infer Data } ? Data : undefined;
type ResultOf<Dialog> = Dialog extends { save: () => Promise<infer Result> } ? Result : unknown;

/** What the dialog was opened with. Keep it in a public field `data`, which types `Dialogs.open`. */
export function dialogData<Data>(): Data {
  return (inject(MAT_DIALOG_DATA) ?? undefined) as Data;
}

/** Material gives the focus back to what opened the dialog. If that has gone, the page takes it. */
async function resultOf<Result>(ref: MatDialogRef<unknown, Result>): Promise<Result | undefined> {
  const result = await firstValueFrom(ref.afterClosed());
  setTimeout(() => {
    if (document.activeElement === document.body)
      document.querySelector('main')?.focus({ preventScroll: true });
  });
  return result;
}

@Injectable({ providedIn: 'root' })
export class Dialogs {
  private readonly dialog = inject(MatDialog);

  /** Resolves with what the dialog's `save` gave, or `undefined` if it was cancelled. */
  open<Dialog>(
    component: Type<Dialog>,
    data: DataOf<Dialog>,
    width = 620,
  ): Promise<ResultOf<Dialog> | undefined> {
    const config = {
      data,
      width: `${width}px`,
      maxWidth: 'calc(100vw - 16px)',
      closeOnNavigation: false,
    };
    return resultOf(this.dialog.open<Dialog, unknown, ResultOf<Dialog>>(component, config));
  }

  /** Which button was pressed; `undefined` if it was cancelled. */
  async choose(question: Question): Promise<'action' | 'alternative' | undefined> {
    const ref = this.dialog.open(ConfirmDialog, { data: question, role: 'alertdialog' });
    return (await resultOf<'action' | 'alternative' | false>(ref)) || undefined;
  }

  async confirm(question: Question): Promise<boolean> {
    return (await this.choose(question)) === 'action';
  }

  confirmDiscard(): Promise<boolean> {
    return this.confirm(DISCARD);
  }

  closeAll(): void {
    this.dialog.closeAll();
  }
}
