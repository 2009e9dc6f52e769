import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay } from '@remise/contracts';
import {
  MILESTONE_KIND_NAMES,
  milestones,
  type Milestone,
  type MilestoneKind,
} from '@remise/contracts/maintenance/milestones';
import { KIT, Screen, choicesOf, formOf, dialogData } from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.milestone?.title ?? t.add" [form]="form" [save]="save">
      <rm-text required [control]="form.controls.date" [label]="t.day" [hint]="t.dateHint" />
      <rm-select [control]="form.controls.kind" [label]="t.kind" [choices]="kinds" />
      <rm-text class="wide" required [control]="form.controls.title" [label]="t.title" />
      <rm-prose [control]="form.controls.description" [label]="t.description" />
      @if (data.milestone) {
        <rm-text class="wide" [control]="form.controls.reason" [label]="reasonLabel" />
      }
    </rm-form-dialog>
  `,
})
export class MilestoneDialog extends Screen {
  readonly data = dialogData<{ vehicleId: string; milestone?: Milestone }>();
  protected readonly t = t;
  protected readonly reasonLabel = CORRECTING.correctionReason;
  protected readonly kinds = choicesOf(MILESTONE_KIND_NAMES);
  protected readonly form = formOf(
    { date: '', kind: 'other' as MilestoneKind, title: '', description: '', reason: '' },
    { ...this.data.milestone, date: formatDay(this.data.milestone?.date ?? '') },
  );

  readonly save = (): Promise<Milestone> => {
    const { vehicleId, milestone } = this.data;
    const { reason, ...values } = this.form.getRawValue();
    return this.api.save(milestones, milestone, {
      vehicleId,
      ...values,
      ...(reason && { reason }),
    });
  };
}
