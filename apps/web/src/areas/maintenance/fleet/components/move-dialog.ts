import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import type { Option } from '@remise/contracts';
import { components, type Component as Part } from '@remise/contracts/maintenance/components';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Screen, formOf, none, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

export type MoveKind = keyof typeof t.moves;

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="t.moves[data.move] + ': ' + data.component.name"
      [action]="t.moves[data.move]"
      [form]="form"
      [save]="save"
    >
      @if (data.move === 'swap') {
        <rm-picker
          class="wide"
          required
          [control]="form.controls.otherId"
          [label]="t.other"
          [hint]="t.otherHint"
          [filter]="{ likeId: data.component.id }"
          [options]="pickers.components"
        />
      }
      @if (data.move === 'fit') {
        <rm-picker
          class="wide"
          [control]="form.controls.vehicleId"
          [label]="t.vehicle"
          [options]="pickers.componentVehicles"
          (picked)="vehicleId.set($event.id)"
        />
        <rm-picker
          class="wide"
          [control]="form.controls.parentId"
          [label]="t.parent"
          [options]="pickers.components"
          [filter]="{ vehicleId: vehicleId() }"
        />
      } @else {
        <rm-text
          class="wide"
          [required]="data.move === 'store'"
          [control]="form.controls.location"
          [label]="t.location"
        />
      }
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      <rm-time [control]="form.controls.time" [label]="t.time" [hint]="t.timeHint" />
      <rm-prose [control]="form.controls.remark" [label]="t.remark" />
    </rm-form-dialog>
  `,
})
export class MoveDialog extends Screen {
  readonly data = dialogData<{ component: Option & { version: number }; move: MoveKind }>();
  protected readonly t = t;
  protected readonly pickers = pickers;
  protected readonly vehicleId = signal<string | undefined>(undefined);
  protected readonly form = formOf({
    otherId: '',
    vehicleId: none<string>(),
    parentId: none<string>(),
    location: '',
    day: this.session.today,
    time: none<string>(),
    remark: '',
  });

  readonly save = (): Promise<Part> => {
    const { component, move } = this.data;
    const { otherId, vehicleId, parentId, location, time, ...rest } = this.form.getRawValue();
    const dated = { ...versionOf(component), ...rest, time: time ?? undefined };
    if (move === 'fit') return this.api.call(components.fit, { ...dated, vehicleId, parentId });
    if (move === 'swap') return this.api.call(components.swap, { ...dated, otherId, location });
    return this.api.call(components[move], { ...dated, location });
  };
}
