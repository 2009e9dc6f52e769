import { ChangeDetectionStrategy, Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { workflow, type Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, load, formOf, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

export type StatusCommand = 'setStatus' | 'closeWork' | 'reopen';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="t[data.command] + ': ' + data.work.title"
      [action]="t[data.command]"
      [form]="form"
      [save]="save"
    >
      @if (data.command === 'closeWork') {
        <rm-prose [control]="form.controls.result" [label]="t.result" />
        <rm-day required [control]="form.controls.doneOn" [label]="t.doneOn" />
        @if (data.work.kind === 'defect' && doneOn() && doneOn() < data.work.openedOn) {
          <p class="note warn" role="status">
            {{ t.doneBeforeReport | fill: { day: data.work.openedOn | day } }}
          </p>
        }
      }
      @if (data.command !== 'reopen' && statuses.value()?.total) {
        <rm-select
          clearable
          [control]="form.controls.statusId"
          [label]="t.status"
          [choices]="statuses.value()?.items"
        />
      }
      @if (data.command !== 'closeWork') {
        <rm-prose [control]="form.controls.remark" [label]="t.remark" />
      }
    </rm-form-dialog>
  `,
})
export class StatusDialog extends Screen {
  readonly data = dialogData<{ work: Work; command: StatusCommand }>();
  private readonly isClosing = this.data.command === 'closeWork';
  protected readonly t = t;
  protected readonly statuses = load(pickers.statuses, () => ({
    phase: this.isClosing ? ('closed' as const) : this.data.work.phase,
  }));
  protected readonly form = formOf({
    statusId: this.isClosing ? null : this.data.work.statusId,
    remark: '',
    doneOn: this.session.today,
    result: '',
  });
  protected readonly doneOn = toSignal(this.form.controls.doneOn.valueChanges, {
    initialValue: this.session.today,
  });

  readonly save = (): Promise<Work> => {
    const [work, { statusId, remark, doneOn, result }] = [
      versionOf(this.data.work),
      this.form.getRawValue(),
    ];
    if (this.isClosing) return this.api.call(workflow.close, { ...work, statusId, doneOn, result });
    return this.data.command === 'reopen'
      ? this.api.call(workflow.reopen, { ...work, remark })
      : this.api.call(workflow.setStatus, { ...work, statusId, remark });
  };
}
