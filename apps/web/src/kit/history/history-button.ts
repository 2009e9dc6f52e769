import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatTooltip } from '@angular/material/tooltip';
import { say } from '../core/texts';
import { Dialogs } from '../feedback/dialogs';

/** Opens who changed what on a record. Whoever is shown a record may also read this. */
@Component({
  selector: 'rm-history-button',
  imports: [MatIconButton, MatIcon, MatTooltip],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'not-in-print' },
  template: `
    <button
      matIconButton
      [attr.aria-label]="name() ? label + ': ' + name() : label"
      [matTooltip]="label"
      (click)="open()"
    >
      <mat-icon>history</mat-icon>
    </button>
  `,
})
export class HistoryButton {
  /** The record's id. */
  readonly of = input.required<string>();
  /** Tells the buttons of several records apart for a screen reader. */
  readonly name = input<string | number | null>();

  protected readonly label = say({
    de: 'Änderungsprotokoll',
    en: 'Change log',
    fr: 'Journal des modifications',
  });
  private readonly dialogs = inject(Dialogs);

  protected async open(): Promise<void> {
    const { HistoryDialog } = await import('./history-dialog');
    await this.dialogs.open(HistoryDialog, this.of());
  }
}
