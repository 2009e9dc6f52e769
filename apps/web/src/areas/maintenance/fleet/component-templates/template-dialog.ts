import { ChangeDetectionStrategy, Component } from '@angular/core';
import { templates, type Level, type Template } from '@remise/contracts/maintenance/templates';
import { KIT, Screen, formOf, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.template?.name ?? t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.name" [label]="t.name" [hint]="t.shared" />
      <rm-check [control]="form.controls.safetyCritical" [label]="t.critical" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class TemplateDialog extends Screen {
  readonly data = dialogData<{ level: Level; template?: Template }>();
  protected readonly t = t;
  protected readonly form = formOf(
    { name: '', safetyCritical: false, description: '' },
    this.data.template,
  );

  readonly save = (): Promise<Template> => {
    const [{ level, template }, values] = [this.data, this.form.getRawValue()];
    return template
      ? this.api.call(templates[level].update, { ...versionOf(template), ...values })
      : this.api.call(templates[level].create, values);
  };
}
