import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatDialogModule } from '@angular/material/dialog';
import { history } from '@remise/contracts/identity/logs';
import { KIT, Screen, dialogData, load } from '..';
import { ChangeValues } from './change-values';
import { ACTION_NAMES, recordOf, t } from './wording';

@Component({
  imports: [KIT, MatDialogModule, ChangeValues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h2 mat-dialog-title>{{ t.history }}</h2>
    <mat-dialog-content>
      <rm-loading [of]="page" />
      @if (page.value()?.total === 0) {
        <rm-empty icon="history" [text]="t.noneHere" />
      }
      <div class="stack">
        @for (change of page.value()?.items; track change.id) {
          <div>
            <strong>{{ recordOf(change) }}</strong>
            <div class="muted small">
              {{ actions[change.action] | say }} · {{ change.at | instant }} ·
              {{ change.actorName }}
            </div>
            <rm-change-values [change]="change" />
          </div>
        }
      </div>
    </mat-dialog-content>
    <mat-dialog-actions>
      @if (offset() > 0) {
        <button matButton (click)="offset.set(offset() - limit)">{{ t.newer }}</button>
      }
      @if (offset() + limit < (page.value()?.total ?? 0)) {
        <button matButton (click)="offset.set(offset() + limit)">{{ t.older }}</button>
      }
      <button matButton mat-dialog-close>{{ t.close }}</button>
    </mat-dialog-actions>
  `,
})
export class HistoryDialog extends Screen {
  readonly data = dialogData<string>();
  protected readonly t = t;
  protected readonly actions = ACTION_NAMES;
  protected readonly recordOf = recordOf;
  protected readonly limit = 50;
  protected readonly offset = signal(0);
  protected readonly page = load(history.record, () => ({
    id: this.data,
    limit: this.limit,
    offset: this.offset(),
  }));
}
