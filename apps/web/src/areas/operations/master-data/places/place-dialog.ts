import { ChangeDetectionStrategy, Component } from '@angular/core';
import { places, type Place } from '@remise/contracts/operations/places';
import { KIT, Screen, dialogData, formOf, none } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      <rm-text [control]="form.controls.abbreviation" [label]="t.abbreviation" />
      <rm-text [control]="form.controls.uic" [label]="t.uic" />
      <rm-number unit="°" [control]="form.controls.latitude" [label]="t.latitude" />
      <rm-number unit="°" [control]="form.controls.longitude" [label]="t.longitude" />
    </rm-form-dialog>
  `,
})
export class PlaceDialog extends Screen {
  readonly data = dialogData<Place | undefined>();
  protected readonly t = t;
  protected readonly form = formOf(
    { name: '', abbreviation: '', uic: '', latitude: none<number>(), longitude: none<number>() },
    this.data,
  );

  readonly save = (): Promise<Place> => this.api.save(places, this.data, this.form.getRawValue());
}
