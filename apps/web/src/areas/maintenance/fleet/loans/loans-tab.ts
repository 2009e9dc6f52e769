import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { LOAN_DIRECTION_NAMES, loans, type Loan } from '@remise/contracts/maintenance/loans';
import { KIT, say, listOf, type Column } from '../../../../kit';
import { CORRECTIONS, askingForReason } from '../../corrections';
import { VehicleTab } from '../vehicles/vehicle-tab';
import { LoanDialog } from './loan-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="may(loans.update) ? open : undefined"
      [lifecycle]="lifecycle"
      [empty]="t.empty"
    >
      @if (may(loans.create)) {
        <button matButton="tonal" (click)="open()"><mat-icon>add</mat-icon>{{ t.add }}</button>
      }
      <ng-template rmCell="remark" [of]="list" let-row>
        <div>{{ row.remark }}<rm-correction-notes [of]="row" /></div>
      </ng-template>
    </rm-list>
  `,
})
export class LoansTab extends VehicleTab {
  protected readonly t = t;
  protected readonly loans = loans;
  protected readonly lifecycle = askingForReason<Loan>(
    loans,
    ({ partner }) => partner,
    ({ vehicleId, id }, reason) => this.api.call(loans.deactivate, { vehicleId, id, reason }),
  );
  protected readonly list = listOf(loans.list, () => ({ vehicleId: this.id() }));
  protected readonly columns: Column<Loan>[] = [
    {
      label: t.partner,
      sort: 'partner',
      value: ({ direction, partner }) => `${say(LOAN_DIRECTION_NAMES[direction])} ${partner}`,
    },
    { label: t.from, sort: 'startsOn', value: ({ startsOn }) => formatDay(startsOn) },
    { label: t.to, value: ({ endsOn }) => endsOn && formatDay(endsOn) },
    {
      label: t.remark,
      cell: 'remark',
      value: ({ remark, corrections }) => remark || corrections.at(-1)?.reason,
    },
  ];

  protected readonly open = (loan?: Loan): unknown =>
    this.dialogs.open(LoanDialog, { vehicleId: this.id(), loan });
}
