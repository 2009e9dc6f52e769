import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { effort, type Effort } from '@remise/contracts/maintenance/work-records';
import { KIT, Screen, formOf, none, versionOf, dialogData } from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.entry?.personName ?? t.book" [form]="form" [save]="save">
      <rm-hours required [control]="form.controls.minutes" [label]="t.hours" />
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-text class="wide" [control]="form.controls.remark" [label]="t.remark" />
      @if (data.entry) {
        <rm-text class="wide" required [control]="form.controls.reason" [label]="reasonLabel" />
      }
      @if (!data.entry && session.can(pickers.workers)) {
        <rm-picker
          class="wide"
          [control]="form.controls.userId"
          [label]="t.person"
          [required]="!session.membership.userId"
          [hint]="session.membership.userId ? t.myself : ''"
          [options]="pickers.workers"
        />
      }
    </rm-form-dialog>
  `,
})
export class EffortDialog extends Screen {
  readonly data = dialogData<{ workId: string; entry?: Effort }>();
  protected readonly t = t;
  protected readonly reasonLabel = CORRECTING.correctionReason;
  protected readonly pickers = pickers;
  protected readonly form = formOf(
    {
      minutes: none<number>() as number,
      day: this.session.today,
      remark: '',
      reason: '',
      userId: none<string>(),
    },
    this.data.entry,
  );

  readonly save = (): Promise<Effort> => {
    const [{ workId, entry }, { userId, reason, ...values }] = [this.data, this.form.getRawValue()];
    return entry
      ? this.api.call(effort.update, { ...versionOf(entry), ...values, reason })
      : this.api.call(effort.book, { workId, userId, ...values });
  };
}
