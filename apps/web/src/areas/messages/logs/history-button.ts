import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { history, type HistoryKind } from '@remise/contracts/identity/logs';
import { KIT, Screen, say } from '../../../kit';

/** Opens who changed what on a record. It goes among a page's `actions`. */
@Component({
  selector: 'rm-history-button',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (session.can(history[kind()])) {
      <button matIconButton [attr.aria-label]="label" [matTooltip]="label" (click)="open()">
        <mat-icon>history</mat-icon>
      </button>
    }
  `,
})
export class HistoryButton extends Screen {
  readonly kind = input.required<HistoryKind>();
  readonly of = input.required<string>();
  protected readonly history = history;
  protected readonly label = say({
    de: 'Änderungsprotokoll',
    en: 'Change log',
    fr: 'Journal des modifications',
  });

  protected async open(): Promise<void> {
    const { HistoryDialog } = await import('./history-dialog');
    await this.dialogs.open(HistoryDialog, { kind: this.kind(), id: this.of() });
  }
}
