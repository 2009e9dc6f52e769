import { ChangeDetectionStrategy, Component } from '@angular/core';
import { route, type Route } from '@remise/contracts/operations/route';
import { KIT, Screen, dialogData, formOf, versionOf } from '../../../../kit';
import { BLANK_TRIPS, TripFields } from '../../master-data/lines/trip-fields';
import { t } from './texts';

@Component({
  imports: [KIT, TripFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.fromLine" [form]="form" [save]="save">
      <p class="muted">{{ t.fromLineText }}</p>
      <rm-trip-fields [controls]="form.controls" />
    </rm-form-dialog>
  `,
})
export class FillDialog extends Screen {
  readonly data = dialogData<Route>();
  protected readonly t = t;
  protected readonly form = formOf(BLANK_TRIPS);

  readonly save = (): Promise<Route> =>
    this.api.call(route.fill, { ...versionOf(this.data), ...this.form.getRawValue() });
}
