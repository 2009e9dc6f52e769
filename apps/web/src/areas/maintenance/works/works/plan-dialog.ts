import { ChangeDetectionStrategy, Component } from '@angular/core';
import { workflow, works, type Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, dialogData, formOf, versionOf, zeroIfEmpty } from '../../../../kit';
import { NO_PLANNING, PlanningFields } from './planning-fields';
import { t } from './texts';

/** Plans an open work, or changes how a planned one is planned. */
@Component({
  imports: [KIT, PlanningFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.planning + ': ' + data.title" [form]="form" [save]="save">
      <rm-planning-fields [controls]="form.controls" [work]="data" />
    </rm-form-dialog>
  `,
})
export class PlanWorkDialog extends Screen {
  readonly data = dialogData<Work>();
  protected readonly t = t;
  protected readonly form = formOf(NO_PLANNING, this.data);

  readonly save = (): Promise<Work> => {
    const values = {
      ...versionOf(this.data),
      ...zeroIfEmpty(this.form.getRawValue(), ['progress']),
    };
    return this.data.phase === 'open'
      ? this.api.call(workflow.plan, values)
      : this.api.call(works.updatePlanned, values);
  };
}
