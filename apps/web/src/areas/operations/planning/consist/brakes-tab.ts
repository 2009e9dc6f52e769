import { ChangeDetectionStrategy, Component } from '@angular/core';
import { brakeTable, brakes, formatPositions } from '@remise/contracts/operations/brakes';
import { ROUNDING_NAMES } from '@remise/contracts/operations/operating-rules';
import { KIT, load } from '../../../../kit';
import { Faults } from '../runs/badges';
import { RunTab } from '../runs/run-tab';
import { t } from './texts';

@Component({
  imports: [KIT, Faults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './brakes-tab.html',
  styles: `
    dl {
      display: flex;
      flex-wrap: wrap;
      gap: 12px 40px;
      margin: 0;
    }
    dd {
      margin: 0;
    }
    .figure {
      font-size: 1.7rem;
      font-weight: 600;
      line-height: 1.3;
    }
    .table :is(th, td) {
      padding: 6px 0 6px 8px;
    }
    .table tr > :first-child {
      padding-left: 0;
      font-weight: 400;
    }
    @media (width < 700px) {
      tr {
        display: grid;
        grid-template-columns: repeat(3, 1fr);
      }
      .table tr > :first-child {
        grid-column: 1 / -1;
        padding-bottom: 0;
        border: 0;
        color: var(--rm-muted);
      }
      .table tbody td {
        padding-top: 0;
      }
    }
  `,
})
export class BrakesTab extends RunTab {
  protected readonly t = t;
  protected readonly brakes = brakes;
  protected readonly roundings = ROUNDING_NAMES;
  protected readonly tableOf = brakeTable;
  protected readonly positionsOf = formatPositions;
  protected readonly calculated = load(brakes.get, () => ({ id: this.id() }));
}
