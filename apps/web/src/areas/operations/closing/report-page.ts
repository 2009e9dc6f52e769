import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { closing, type Share, type YearReport } from '@remise/contracts/operations/closing';
import { formatMinutes } from '@remise/contracts/operations/run-times';
import { KIT, Screen, amount, load, queryParam, type Bar } from '../../../kit';
import { nameOfDay } from '../times/day-names';
import { t } from './texts';

const km = ({ name, metres }: Share): Bar => ({
  label: name || t.noOperator,
  value: metres,
  text: amount(metres, 'km', 3, 1),
});

const hours = ({ name, minutes }: { name: string; minutes: number }): Bar => ({
  label: name,
  value: minutes,
  text: `${formatMinutes(minutes)} h`,
});

function chartsOf(report: YearReport): { title: string; bars: Bar[] }[] {
  const { months, vehicles, operators = [], functions } = report;
  const passengers = months.map(({ month, passengers: value }) => ({
    label: nameOfDay(`2000-${String(month).padStart(2, '0')}-01`, { month: 'long' }),
    value,
    text: amount(value),
  }));
  const charts = [
    { title: t.byVehicle, bars: vehicles.map(km) },
    { title: t.byOperator, bars: operators.map(km) },
    { title: t.hoursByVehicle, bars: vehicles.map(hours) },
    { title: t.byFunction, bars: functions.map(hours) },
    { title: t.byMonth, bars: passengers },
    ...(operators.length > 1 ? operators : []).map((operator) => ({
      title: `${t.byVehicle}: ${operator.name || t.noOperator}`,
      bars: operator.vehicles.map(km),
    })),
  ];
  return charts.filter(({ bars }) => bars.length > 0);
}

function totalsOf(report: YearReport): [label: string, value: string][] {
  return [
    [t.runs, amount(report.runs)],
    [t.trainKm, amount(report.metres, '', 3, 1)],
    [t.passengers, amount(report.passengers)],
    [t.crewHours, formatMinutes(report.crewMinutes)],
    [t.coal, amount(report.coalKg, 't', 3, 1)],
    [t.oil, amount(report.oilLitres, 'l')],
    [t.water, amount(report.waterLitres, 'm³', 3, 1)],
  ];
}

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <div actions class="row">
        <button
          matIconButton
          [attr.aria-label]="t.previousYear"
          (click)="param.set('' + (year() - 1))"
        >
          <mat-icon>chevron_left</mat-icon>
        </button>
        <h2 aria-live="polite">{{ year() }}</h2>
        <button matIconButton [attr.aria-label]="t.nextYear" (click)="param.set('' + (year() + 1))">
          <mat-icon>chevron_right</mat-icon>
        </button>
        <button matButton="outlined" (click)="download()"><mat-icon>print</mat-icon>PDF</button>
      </div>
      <rm-loading [of]="report" />
      @if (report.value(); as report) {
        @if (report.runs === 0) {
          <rm-empty class="card" icon="bar_chart" [text]="t.noRuns" />
        } @else {
          <dl class="card">
            @for (total of totalsOf(report); track $index) {
              <div>
                <dt class="muted">{{ total[0] }}</dt>
                <dd>{{ total[1] }}</dd>
              </div>
            }
          </dl>
          <div class="cards">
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
  protected readonly chartsOf = chartsOf;
  protected readonly totalsOf = totalsOf;
  protected readonly param = queryParam('year', this.session.today.slice(0, 4));
  protected readonly year = computed(() => Number(this.param()));
  protected readonly report = load(closing.report, () => ({ year: this.year() }));

  protected download(): void {
    void this.feedback.download(closing.reportPaper, { year: this.year() });
  }
}
