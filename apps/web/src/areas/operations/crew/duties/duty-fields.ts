import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Operation } from '@remise/contracts';
import { KIT, type FormOf } from '../../../../kit';
import { RunTimeField } from '../../planning/times/time-fields';
import { t } from './texts';

export const BLANK_DUTY = {
  functionId: '',
  startTime: '',
  endTime: '',
  trainee: false,
  driving: false,
};

/** What a run's duty and a template's have in common. The fields join their parent's grid. */
@Component({
  selector: 'rm-duty-fields',
  imports: [KIT, RunTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = controls();
    <rm-picker
      required
      [control]="c.functionId"
      [label]="t.function"
      [options]="functions()"
      [chosenName]="functionName()"
    />
    <div class="times">
      <rm-run-time required [control]="c.startTime" [label]="t.start" />
      <rm-run-time required [control]="c.endTime" [label]="t.end" />
    </div>
    <rm-check [control]="c.driving" [label]="t.driving" />
    <rm-check
      [control]="c.trainee"
      [label]="t.isTrainee"
      [hint]="c.trainee.value ? t.traineeHint : ''"
    />
  `,
  styles:
    ':host { display: contents } .times { display: grid; grid-template-columns: 1fr 1fr; gap: 8px }',
})
export class DutyFields {
  readonly controls = input.required<FormOf<typeof BLANK_DUTY>['controls']>();
  readonly functions = input.required<Operation>();
  readonly functionName = input<string>();
  protected readonly t = t;
}
