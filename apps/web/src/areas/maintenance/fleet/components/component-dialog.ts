import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Option } from '@remise/contracts';
import {
  components,
  type Component as Part,
  type Place,
} from '@remise/contracts/maintenance/components';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { LEVEL_NAMES, type Level } from '@remise/contracts/maintenance/templates';
import {
  KIT,
  Screen,
  choicesOf,
  dialogData,
  formOf,
  none,
  versionOf,
  zeroIfEmpty,
} from '../../../../kit';
import { t } from './texts';

/** Changes a component, or adds one: at `place`, or else in store. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.component?.name ?? t.add" [form]="form" [save]="save">
      @if (!data.component) {
        <rm-picker
          [control]="form.controls.templateId"
          [label]="t.template"
          [options]="templates"
          (picked)="nameAfter($event)"
        />
      }
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-text [control]="form.controls.serialNumber" [label]="t.serialNumber" />
      <rm-text [control]="form.controls.manufacturer" [label]="t.manufacturer" />
      <rm-number unit="km" [control]="form.controls.initialKm" [label]="t.initialKm" />
      <rm-number unit="h" [control]="form.controls.initialHours" [label]="t.initialHours" />
      @if (!form.controls.templateId.value) {
        <rm-select [control]="form.controls.level" [label]="t.kind" [choices]="levels" />
      }
      @if (data.place) {
        <rm-day required [control]="form.controls.day" [label]="t.fittedOn" />
      } @else if (!data.component) {
        <rm-text [control]="form.controls.location" [label]="t.location" />
      }
      <rm-check [control]="form.controls.safetyCritical" [label]="t.critical" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class ComponentDialog extends Screen {
  readonly data = dialogData<{ component?: Part; place?: Place }>();
  protected readonly t = t;
  protected readonly levels = choicesOf(LEVEL_NAMES);
  protected readonly templates = pickers.componentTemplates;
  protected readonly form = formOf(
    {
      templateId: none<string>(),
      name: '',
      level: 'component' as Level,
      serialNumber: '',
      manufacturer: '',
      initialKm: 0,
      initialHours: 0,
      safetyCritical: false,
      description: '',
      location: '',
      day: this.session.today,
    },
    this.data.component,
  );

  protected nameAfter(template: Option): void {
    if (!this.form.controls.name.dirty) this.form.controls.name.setValue(template.name);
  }

  readonly save = (): Promise<Part> => {
    const { component, place } = this.data;
    const { templateId, location, day, ...values } = zeroIfEmpty(this.form.getRawValue(), [
      'initialKm',
      'initialHours',
    ]);
    return component
      ? this.api.call(components.update, { ...versionOf(component), ...values })
      : this.api.call(components.create, { templateId, location, day, ...values, ...place });
  };
}
