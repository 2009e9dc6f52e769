import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  dataViews,
  type SavedView,
  type ViewDefinition,
} from '@remise/contracts/archive/data-views';
import { KIT, Screen, dialogData, formOf } from '../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.saveView" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      @if (session.can('club:edit')) {
        <rm-check class="wide" [control]="form.controls.shared" [label]="t.shared" />
      }
    </rm-form-dialog>
  `,
})
export class SaveDialog extends Screen {
  readonly data = dialogData<ViewDefinition>();
  protected readonly t = t;
  protected readonly form = formOf({ name: '', shared: false });

  readonly save = (): Promise<SavedView> =>
    this.api.call(dataViews.save, { ...this.data, ...this.form.getRawValue() });
}
