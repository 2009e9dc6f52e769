import { ChangeDetectionStrategy, Component } from '@angular/core';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { maintenanceEvents, type MaintenanceEvent } from '@remise/contracts/maintenance/rules';
import { KIT, Screen, formOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.addEvent" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-multi-picker
        class="wide"
        required
        [control]="form.controls.ruleIds"
        [label]="t.triggers"
        [options]="rules"
        [known]="data?.rules"
      />
      <rm-check class="wide" [control]="form.controls.blocking" [label]="t.eventBlocks" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class EventDialog extends Screen {
  readonly data = dialogData<MaintenanceEvent | undefined>();
  protected readonly t = t;
  protected readonly rules = pickers.eventRules;
  protected readonly form = formOf(
    { name: '', ruleIds: [] as string[], blocking: false, description: '' },
    this.data,
  );

  readonly save = (): Promise<MaintenanceEvent> =>
    this.api.save(maintenanceEvents, this.data, this.form.getRawValue());
}
