import { ChangeDetectionStrategy, Component } from '@angular/core';
import { dataViews, type SavedView, type ViewDefinition } from '@remise/contracts/data/data-views';
import { KIT, Screen, dialogData, formOf, problemOf } from '../../../../kit';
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

  readonly save = async (): Promise<SavedView> => {
    const view = { ...this.data, ...this.form.getRawValue() };
    try {
      return await this.api.call(dataViews.save, { ...view, replace: false });
    } catch (error) {
      const { code, detail } = problemOf(error);
      const question = { heading: t.replaceView, text: detail, action: t.replace };
      if (code !== 'data-view.name-taken' || !(await this.dialogs.confirm(question))) throw error;
      return this.api.call(dataViews.save, view);
    }
  };
}
