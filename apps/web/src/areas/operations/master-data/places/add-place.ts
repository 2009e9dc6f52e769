import { ChangeDetectionStrategy, Component, type Type } from '@angular/core';
import type { Option } from '@remise/contracts';
import { places } from '@remise/contracts/operations/places';
import { route } from '@remise/contracts/operations/route';
import { KIT, Screen, formOf } from '../../../../kit';
import { PlaceDialog } from './place-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
    </rm-form-dialog>
  `,
})
class PlaceNameDialog extends Screen {
  protected readonly t = t;
  protected readonly form = formOf({ name: '' });
  readonly save = (): Promise<Option> => this.api.call(route.addPlace, this.form.getRawValue());
}

/** Adds a place that a run's form lacks, or says who can. */
@Component({
  selector: 'rm-add-place',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (dialog) {
      <button class="link" type="button" (click)="dialogs.open(dialog, undefined)">
        {{ t.add }}
      </button>
    } @else {
      <span class="small muted">{{ t.whoAdds }}</span>
    }
  `,
})
export class AddPlace extends Screen {
  protected readonly t = t;
  protected readonly dialog: Type<unknown> | false = this.session.can(places.create)
    ? PlaceDialog
    : this.session.can(route.addPlace) && PlaceNameDialog;
}
