import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import {
  SEVERITY_NAMES,
  works,
  type Severity,
  type Work,
} from '@remise/contracts/maintenance/works';
import { KIT, Screen, choicesOf, formOf, none, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.title" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.title" [label]="t.title" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
      <rm-select [control]="form.controls.severity" [label]="t.severity" [choices]="severities" />
      @if (!data.ruleId) {
        <rm-picker
          [control]="form.controls.componentId"
          [label]="t.component"
          [options]="components"
          [filter]="{ vehicleId: data.vehicleId }"
          [chosenName]="data.componentName"
        />
      }
      @if (data.kind === 'defect') {
        <rm-day required [control]="form.controls.openedOn" [label]="t.openedOn" />
      }
      @if (!data.blocking || session.can('works.status:edit')) {
        <rm-check class="wide" [control]="form.controls.blocking" [label]="t.blocking" />
      } @else {
        <p class="note info">{{ t.staysBlocked }}</p>
      }
    </rm-form-dialog>
  `,
})
export class WorkDialog extends Screen {
  readonly data = dialogData<Work>();
  private readonly isOpen = this.data.phase === 'open';
  protected readonly t = t;
  protected readonly severities = choicesOf(SEVERITY_NAMES);
  protected readonly components = this.isOpen ? pickers.defectComponents : pickers.jobComponents;
  protected readonly form = formOf(
    {
      title: '',
      description: '',
      severity: 'medium' as Severity,
      componentId: none<string>(),
      blocking: false,
      openedOn: '',
    },
    this.data,
  );

  readonly save = (): Promise<Work> =>
    this.api.call(this.isOpen ? works.updateOpen : works.updatePlanned, {
      ...versionOf(this.data),
      ...this.form.getRawValue(),
    });
}
