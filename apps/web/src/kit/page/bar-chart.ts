import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** The value as people read it, with its unit. */
  readonly text: string;
}

/** Horizontal bars. It is a table, so it reads aloud, prints and fits a phone. */
@Component({
  selector: 'rm-bar-chart',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <table>
      @for (bar of bars(); track $index) {
        <tr>
          <th scope="row">{{ bar.label }}</th>
          <td class="track"><div [style.width.%]="(100 * bar.value) / longest()"></div></td>
          <td class="numeric">{{ bar.text }}</td>
        </tr>
      }
    </table>
  `,
  styles: `
    table {
      width: 100%;
      border-spacing: 0 4px;
    }
    th {
      min-width: 4.5em;
      padding-right: 12px;
      font-weight: 400;
      text-align: left;
    }
    .track {
      width: 58%;
      padding-right: 12px;
    }
    .track div {
      height: 16px;
      border-radius: 0 4px 4px 0;
      background: var(--mat-sys-primary);
      print-color-adjust: exact;
    }
  `,
})
export class BarChart {
  readonly bars = input.required<readonly Bar[]>();
  protected readonly longest = computed(() =>
    Math.max(...this.bars().map(({ value }) => value), Number.MIN_VALUE),
  );
}
