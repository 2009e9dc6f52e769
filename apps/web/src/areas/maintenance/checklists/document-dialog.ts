import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  checklistDocuments,
  type ChecklistDocument,
} from '@remise/contracts/maintenance/checklists';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Screen, dialogData, formOf, none, versionOf } from '../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.title" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.title" [label]="t.title" />
      <rm-picker
        [control]="form.controls.vehicleId"
        [label]="t.vehicle"
        [options]="vehicles"
        [chosenName]="data.vehicleName"
      />
    </rm-form-dialog>
  `,
})
export class DocumentDialog extends Screen {
  readonly data = dialogData<ChecklistDocument>();
  protected readonly t = t;
  protected readonly vehicles = pickers.checklistDocumentVehicles;
  protected readonly form = formOf({ title: '', vehicleId: none<string>() }, this.data);

  readonly save = (): Promise<ChecklistDocument> =>
    this.api.call(checklistDocuments.update, {
      ...versionOf(this.data),
      ...this.form.getRawValue(),
    });
}
