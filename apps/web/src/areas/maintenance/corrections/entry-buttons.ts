import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Correctable } from '@remise/contracts/maintenance/corrections';
import { KIT, Screen } from '../../../kit';
import { t } from './texts';
import { VoidDialog } from './void-dialog';

/** Corrects or voids an entry, until it is voided. */
@Component({
  selector: 'rm-entry-buttons',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (!of().voided) {
      @if (correct(); as correct) {
        <button
          matIconButton
          [attr.aria-label]="t.correct + ': ' + name()"
          [matTooltip]="t.correct"
          (click)="correct(of())"
        >
          <mat-icon>edit</mat-icon>
        </button>
      }
      <button
        matIconButton
        [attr.aria-label]="t.void + ': ' + name()"
        [matTooltip]="t.void"
        (click)="ask()"
      >
        <mat-icon>remove_circle_outline</mat-icon>
      </button>
    }
  `,
  styles: ':host { white-space: nowrap }',
})
export class EntryButtons<Entry extends Correctable> extends Screen {
  readonly of = input.required<Entry>();
  readonly name = input.required<string>();
  readonly effect = input<string>();
  readonly correct = input<(entry: Entry) => unknown>();
  readonly voidBy = input.required<(entry: Entry, reason: string) => Promise<unknown>>();
  protected readonly t = t;

  protected ask(): void {
    const [entry, send] = [this.of(), this.voidBy()];
    void this.dialogs.open(VoidDialog, {
      name: this.name(),
      effect: this.effect(),
      send: (reason) => send(entry, reason),
    });
  }
}
