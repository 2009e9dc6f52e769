import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Operation } from '@remise/contracts';
import type { Break } from '@remise/contracts/operations/crew';
import { none, KIT, type FormOf } from '../../../../kit';
import { RunTimeField } from '../../planning/times/time-fields';
import { t } from './texts';
import { BreaksField } from './breaks-field';

export const BLANK_DUTY = {
  functionId: '',
  startTime: '',
  endTime: '',
  trainee: false,
  driving: false,
  placeId: none<string>(),
  stationary: false,
  breaks: [] as Break[],
};

/** What a run's duty and a template's have in common. The fields join their parent's grid. */
@Component({
  selector: 'rm-duty-fields',
  imports: [KIT, BreaksField, RunTimeField],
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
    <rm-picker
      [control]="c.placeId"
      [label]="t.place"
      [options]="places()"
      [chosenName]="placeName()"
    />
    <rm-check
      [control]="c.stationary"
      [label]="t.stationary"
      [hint]="c.stationary.value ? t.stationaryHint : ''"
    />
    <rm-breaks [control]="c.breaks" />
  `,
  styles:
    ':host { display: contents } rm-breaks { grid-column: 1 / -1 } .times { display: grid; grid-template-columns: 1fr 1fr; gap: 8px }',
})
export class DutyFields {
  readonly controls = input.required<FormOf<typeof BLANK_DUTY>['controls']>();
  readonly functions = input.required<Operation>();
  readonly functionName = input<string>();
  readonly places = input.required<Operation>();
  readonly placeName = input<string>();
  protected readonly t = t;
}
