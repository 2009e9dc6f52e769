import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Language } from '@remise/contracts';
import { clubs, type Club } from '@remise/contracts/identity/clubs';
import { KIT, Screen, asShown, dialogData, formOf } from '../../../../kit';
import { LANGUAGE_NAMES } from '../../../../kit/core/preferences';
import { t } from './texts';

export const LANGUAGE_CHOICES = Object.entries(LANGUAGE_NAMES).map(([id, name]) => ({ id, name }));

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.settings" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-select [control]="form.controls.timeZone" [label]="t.timeZone" [choices]="zones" />
      <rm-select [control]="form.controls.language" [label]="t.language" [choices]="languages" />
      <div class="wide">
        <h3>{{ t.public }}</h3>
        <rm-check [control]="form.controls.publicNews" [label]="t.publicNews" />
        <rm-check [control]="form.controls.publicArchive" [label]="t.publicArchive" />
        <p class="muted small">{{ t.rosterElsewhere }}</p>
      </div>
      <div class="wide">
        <h3>{{ t.security }}</h3>
        <rm-check [control]="form.controls.adminsNeedTotp" [label]="t.adminsNeedTotp" />
      </div>
    </rm-form-dialog>
  `,
})
export class SettingsDialog extends Screen {
  readonly data = dialogData<Club>();
  protected readonly t = t;
  protected readonly zones = [
    ...new Set([this.data.timeZone, ...Intl.supportedValuesOf('timeZone')]),
  ].map((id) => ({ id, name: id }));
  protected readonly languages = LANGUAGE_CHOICES;
  protected readonly form = formOf(
    {
      name: '',
      timeZone: '',
      language: 'de' as Language,
      publicNews: false,
      publicArchive: false,
      adminsNeedTotp: false,
    },
    this.data,
  );

  readonly save = (): Promise<Club> =>
    this.api.call(clubs.update, { ...asShown(this.data), ...this.form.getRawValue() });
}
