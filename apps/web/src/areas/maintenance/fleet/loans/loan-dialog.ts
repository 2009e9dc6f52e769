import { ChangeDetectionStrategy, Component } from '@angular/core';
import {
  LOAN_DIRECTION_NAMES,
  loans,
  type Loan,
  type LoanDirection,
} from '@remise/contracts/maintenance/loans';
import { KIT, Screen, choicesOf, formOf, none, dialogData } from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.loan?.partner ?? t.add" [form]="form" [save]="save">
      <rm-select [control]="form.controls.direction" [label]="t.kind" [choices]="directions" />
      <rm-text required [control]="form.controls.partner" [label]="t.partner" />
      <rm-day required [control]="form.controls.startsOn" [label]="t.from" />
      <rm-day [control]="form.controls.endsOn" [label]="t.to" [hint]="t.openEnd" />
      <rm-prose [control]="form.controls.remark" [label]="t.remark" />
      <p class="muted small">{{ t.borrowed }}</p>
      @if (data.loan) {
        <rm-text class="wide" [control]="form.controls.reason" [label]="reasonLabel" />
      }
    </rm-form-dialog>
  `,
})
export class LoanDialog extends Screen {
  readonly data = dialogData<{ vehicleId: string; loan?: Loan }>();
  protected readonly t = t;
  protected readonly reasonLabel = CORRECTING.correctionReason;
  protected readonly directions = choicesOf(LOAN_DIRECTION_NAMES);
  protected readonly form = formOf(
    {
      direction: 'out' as LoanDirection,
      partner: '',
      startsOn: '',
      endsOn: none<string>(),
      remark: '',
      reason: '',
    },
    this.data.loan,
  );

  readonly save = (): Promise<Loan> => {
    const { vehicleId, loan } = this.data;
    const { reason, ...values } = this.form.getRawValue();
    return this.api.save(loans, loan, { vehicleId, ...values, ...(reason && { reason }) });
  };
}
