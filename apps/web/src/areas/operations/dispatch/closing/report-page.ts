import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { closing, type YearReport } from '@remise/contracts/operations/closing';
import {
  kmBar,
  reportCharts,
  reportTotals,
  type Chart,
} from '@remise/contracts/operations/report-figures';
import { KIT, LANGUAGE, Screen, load, queryParam } from '../../../../kit';
import { YearSwitch } from '../../planning/times/year-switch';
import { t } from './texts';

@Component({
  imports: [KIT, YearSwitch],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <div actions class="row">
        <rm-year-switch [param]="param" />
        <button matButton="outlined" (click)="download()"><mat-icon>print</mat-icon>PDF</button>
      </div>
      <rm-loading [of]="report" />
      @if (report.value(); as report) {
        @if (report.runs === 0) {
          <rm-empty class="card" icon="bar_chart" [text]="t.noRuns" />
        } @else {
          <dl class="card">
            @for (total of totalsOf(report, language); track $index) {
              <div>
                <dt class="muted">{{ total[0] }}</dt>
                <dd>{{ total[1] }}</dd>
              </div>
            }
          </dl>
          <div class="masonry">
            @for (chart of chartsOf(report); track $index) {
              <rm-card [heading]="chart.title"><rm-bar-chart [bars]="chart.bars" /></rm-card>
            }
          </div>
        }
      }
    </rm-page>
  `,
  styles: `
    dl {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(120px, 1fr));
      gap: 16px;
      margin: 0;
    }
    dd {
      margin: 0;
      font-size: 1.5rem;
      font-weight: 600;
      line-height: 1.3;
    }
  `,
})
export class ReportPage extends Screen {
  protected readonly t = t;
  protected readonly language = LANGUAGE;
  protected readonly totalsOf = reportTotals;
  protected readonly param = queryParam('year', this.session.today.slice(0, 4));
  protected readonly year = computed(() => Number(this.param()));
  protected readonly report = load(closing.report, () => ({ year: this.year() }));

  /** Where the PDF has a table for each operator, the page has a chart. */
  protected chartsOf(report: YearReport): Chart[] {
    const { operators = [] } = report;
    const ofOperators = (operators.length > 1 ? operators : []).map(({ name, vehicles }) => ({
      title: `${t.byVehicle}: ${name || t.noOperator}`,
      bars: vehicles.map((vehicle) => kmBar(vehicle, LANGUAGE)),
    }));
    return [...reportCharts(report, LANGUAGE), ...ofOperators];
  }

  protected download(): void {
    void this.feedback.download(closing.reportPaper, { year: this.year() });
  }
}
