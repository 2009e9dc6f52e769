import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import type { Option } from '@remise/contracts';
import { checklists, type Checklist } from '@remise/contracts/maintenance/checklists';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Dialogs, Screen, dialogData, formOf, none } from '../../../kit';
import { t } from './texts';

/** What a checklist is for. */
export interface Subject {
  readonly vehicleId?: string;
  readonly workId?: string;
  readonly runId?: string;
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.start" [action]="t.begin" [form]="form" [save]="save">
      <rm-picker
        class="wide"
        required
        [control]="form.controls.templateId"
        [label]="t.template"
        [options]="pickers.checklistTemplates"
        [chosenName]="data.template?.name"
      />
      @if (!data.subject.vehicleId && !data.subject.workId) {
        <rm-picker
          class="wide"
          [control]="form.controls.vehicleId"
          [label]="t.vehicle"
          [options]="pickers.checklistVehicles"
        />
      }
    </rm-form-dialog>
  `,
})
class StartDialog extends Screen {
  readonly data = dialogData<{ subject: Subject; template?: Option | null }>();
  protected readonly t = t;
  protected readonly pickers = pickers;
  protected readonly form = formOf({
    templateId: this.data.template?.id ?? '',
    vehicleId: none<string>(),
  });

  readonly save = (): Promise<Checklist> =>
    this.api.call(checklists.start, { ...this.form.getRawValue(), ...this.data.subject });
}

/** Gives a function that asks for a template, starts a checklist and opens it. */
export function checklistStarter(): (subject: Subject, template?: Option | null) => Promise<void> {
  const [dialogs, router] = [inject(Dialogs), inject(Router)];
  return async (subject, template) => {
    const started = await dialogs.open(StartDialog, { subject, template }, 460);
    if (started) await router.navigate(['/checklist', started.id]);
  };
}
