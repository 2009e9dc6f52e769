import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormControl } from '@angular/forms';
import { roster, type Proposal } from '@remise/contracts/operations/roster';
import { KIT, Screen, dialogData } from '../../../../kit';
import { SpanPipe, WeekdayPipe } from '../../planning/times/day-names';
import { t } from './texts';

@Component({
  imports: [KIT, SpanPipe, WeekdayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.propose" [action]="t.accept" [form]="accepted" [save]="save">
      <p class="muted">{{ t.proposalText }}</p>
      <div class="wide">
        @for (line of data; track line.id) {
          @if (line.runId !== data[$index - 1]?.runId) {
            <h3>{{ line.day | weekday }} · {{ line.title }}</h3>
          }
          @let duty = line.functionName + ' ' + (line | span);
          @if (line.userId) {
            <rm-check
              [control]="accepted.at($index)"
              [label]="duty + ': ' + line.userName"
              [hint]="line.remarks.join(' ')"
            />
          } @else {
            <p class="unfilled">{{ duty }}: {{ t.nobody }}</p>
          }
        }
      </div>
    </rm-form-dialog>
  `,
  styles: 'h3 { margin-top: 8px } .unfilled { padding: 8px 0 8px 44px; color: var(--rm-bad) }',
})
export class ProposalDialog extends Screen {
  readonly data = dialogData<Proposal[]>();
  protected readonly t = t;
  protected readonly accepted = new FormArray(
    this.data.map(({ userId }) => new FormControl(userId !== null, { nonNullable: true })),
  );

  readonly save = async (): Promise<{ assigned: number }> => {
    const assignments = this.data
      .filter((_, index) => this.accepted.at(index).value)
      .map(({ id, version, userId }) => ({ id, version, userId }));
    return assignments.length > 0 ? this.api.call(roster.assign, { assignments }) : { assigned: 0 };
  };
}
