import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { LOAN_DIRECTION_NAMES, loans, type Loan } from '@remise/contracts/maintenance/loans';
import { KIT, say, listOf, type Column } from '../../../../kit';
import { VehicleTab } from '../vehicles/vehicle-tab';
import { LoanDialog } from './loan-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-list
      [source]="list"
      [columns]="columns"
      [open]="may(loans.update) ? open : undefined"
      [lifecycle]="loans"
      [empty]="t.empty"
    >
      @if (may(loans.create)) {
        <button matButton="tonal" (click)="open()"><mat-icon>add</mat-icon>{{ t.add }}</button>
      }
    </rm-list>
  `,
})
export class LoansTab extends VehicleTab {
  protected readonly t = t;
  protected readonly loans = loans;
  protected readonly list = listOf(loans.list, () => ({ vehicleId: this.id() }));
  protected readonly columns: Column<Loan>[] = [
    {
      label: t.partner,
      sort: 'partner',
      value: ({ direction, partner }) => `${say(LOAN_DIRECTION_NAMES[direction])} ${partner}`,
    },
    { label: t.from, sort: 'startsOn', value: ({ startsOn }) => formatDay(startsOn) },
    { label: t.to, value: ({ endsOn }) => endsOn && formatDay(endsOn) },
    { label: t.remark, minor: true, value: ({ remark }) => remark },
  ];

  protected readonly open = (loan?: Loan): unknown =>
    this.dialogs.open(LoanDialog, { vehicleId: this.id(), loan });
}
