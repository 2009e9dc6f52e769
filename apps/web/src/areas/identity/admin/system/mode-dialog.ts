import { ChangeDetectionStrategy, Component } from '@angular/core';
import { system, type Mode, type Modes } from '@remise/contracts/identity/system';
import { KIT, Screen, asShown, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t[data.level]" [form]="form" [save]="save">
      <rm-text class="wide" [control]="form.controls.banner" [label]="t.banner" />
      <rm-check class="wide" [control]="form.controls.readOnly" [label]="t.readOnly" />
    </rm-form-dialog>
  `,
})
export class ModeDialog extends Screen {
  readonly data = dialogData<{ level: keyof Modes; mode: Mode }>();
  protected readonly t = t;
  protected readonly form = formOf({ banner: '', readOnly: false }, this.data.mode);

  readonly save = (): Promise<Mode> =>
    this.api.call(this.data.level === 'club' ? system.setClubMode : system.setInstallationMode, {
      ...asShown(this.data.mode),
      ...this.form.getRawValue(),
    });
}
