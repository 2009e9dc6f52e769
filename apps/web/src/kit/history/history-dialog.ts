import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { MatDialogModule } from '@angular/material/dialog';
import { history } from '@remise/contracts/identity/logs';
import { load } from '../core/load';
import { DISPLAY_KIT } from '../display';
import { dialogData } from '../feedback/dialogs';
import { Pager, pagedBy, sliceAt } from '../list/pager';
import { Screen } from '../screen';
import { ChangeValues } from './change-values';
import { ACTION_NAMES, recordOf, t } from './wording';

@Component({
  imports: [DISPLAY_KIT, Pager, MatDialogModule, ChangeValues],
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
      <rm-pager [source]="paged" />
      <button matButton mat-dialog-close>{{ t.close }}</button>
    </mat-dialog-actions>
  `,
})
export class HistoryDialog extends Screen {
  readonly data = dialogData<string>();
  protected readonly t = t;
  protected readonly actions = ACTION_NAMES;
  protected readonly recordOf = recordOf;
  private readonly pageIndex = signal(0);
  protected readonly page = load(history.record, () => ({
    id: this.data,
    ...sliceAt(this.pageIndex()),
  }));
  protected readonly paged = pagedBy(this.pageIndex, this.page);
}
