import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Option } from '@remise/contracts';
import { pickers } from '@remise/contracts/maintenance/pickers';
import type { Planning, Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen } from '../../../../kit';
import type { FormOf } from '../../../../kit';
import { t } from './texts';

export const NO_PLANNING: Required<Planning> = {
  plannedFrom: null,
  plannedTo: null,
  assigneeIds: [],
  estimateMinutes: null,
  progress: 0,
  projectId: null,
};

@Component({
  selector: 'rm-planning-fields',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'fields wide' },
  template: `
    <rm-day [control]="controls().plannedFrom" [label]="t.from" />
    <rm-day [control]="controls().plannedTo" [label]="t.to" />
    <rm-multi-picker
      class="wide"
      [control]="controls().assigneeIds"
      [label]="t.assignees"
      [options]="pickers.assignees"
      [known]="work()?.assignees"
    />
    <rm-hours [control]="controls().estimateMinutes" [label]="t.estimate" />
    <rm-number unit="%" [control]="controls().progress" [label]="t.progress" />
    @if (session.can('works.projects:edit')) {
      <rm-picker
        class="wide"
        [control]="controls().projectId"
        [label]="t.project"
        [options]="pickers.jobProjects"
        [chosenName]="work()?.projectName ?? project()?.name"
      />
    }
  `,
})
export class PlanningFields extends Screen {
  readonly controls = input.required<FormOf<Required<Planning>>['controls']>();
  readonly work = input<Work>();
  readonly project = input<Option>();
  protected readonly t = t;
  protected readonly pickers = pickers;
}
