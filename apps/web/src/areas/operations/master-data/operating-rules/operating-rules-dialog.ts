import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  ROUNDING_NAMES,
  operatingRules,
  type OperatingRules,
} from '@remise/contracts/operations/operating-rules';
import {
  KIT,
  Screen,
  asShown,
  choicesOf,
  dialogData,
  filled,
  formOf,
  refusalAt,
} from '../../../../kit';
import { t } from './texts';

function stepsIn(text: string, field: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  const typo = words.find((word) => !/^\d+$/.test(word));
  if (typo) throw refusalAt(field, filled(t.noStep, { typo }));
  return words.map(Number);
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = form.controls;
    <rm-form-dialog [heading]="t.rules" [form]="form" [save]="save">
      <rm-select [control]="c.rounding" [label]="t.rounding" [choices]="roundings" />
      <rm-text class="wide" [control]="c.stepsR" [label]="t.steps + ' R'" />
      <rm-text class="wide" [control]="c.stepsA" [label]="t.steps + ' A'" />
      <rm-text class="wide" [control]="c.stepsD" [label]="t.steps + ' D'" />
      <rm-hours [control]="c.maxShiftMinutes" [label]="t.maxShift" />
      <rm-hours [control]="c.minRestMinutes" [label]="t.minRest" />
      <rm-check class="wide" [control]="c.publicRoster" [label]="t.publicRoster" />
      <rm-check
        class="wide"
        [control]="c.selfSignUp"
        [label]="t.selfSignUp"
        [hint]="t.selfSignUpHint"
      />
    </rm-form-dialog>
  `,
})
export class OperatingRulesDialog extends Screen {
  readonly data = dialogData<OperatingRules>();
  protected readonly t = t;
  protected readonly roundings = choicesOf(ROUNDING_NAMES);
  protected readonly form = formOf({
    ...this.data,
    stepsR: this.data.stepsR.join(', '),
    stepsA: this.data.stepsA.join(', '),
    stepsD: this.data.stepsD.join(', '),
  });

  readonly save = (): Promise<OperatingRules> => {
    const { stepsR, stepsA, stepsD, ...rest } = this.form.getRawValue();
    const steps = {
      stepsR: stepsIn(stepsR, 'stepsR'),
      stepsA: stepsIn(stepsA, 'stepsA'),
      stepsD: stepsIn(stepsD, 'stepsD'),
    };
    return this.api.call(operatingRules.update, { ...rest, ...steps, ...asShown(this.data) });
  };
}
