import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { Router } from '@angular/router';
import {
  operatingDays,
  stationDutiesOf,
  type DayRun,
  type OperatingDay,
} from '@remise/contracts/operations/operating-days';
import type { ChangeKind } from '@remise/contracts/operations/run-changes';
import { RUN_ASPECT_NAMES, isPlanned } from '@remise/contracts/operations/run-names';
import { KIT, Screen, filled, load, say } from '../../../../kit';
import { Faults, VerdictBadge } from '../../planning/runs/badges';
import { RunDialog } from '../../planning/runs/run-dialog';
import { nameOfDay } from '../../planning/times/day-names';
import { ChangeDialog } from '../changes/change-dialog';
import { penAt } from '../pens';
import { CloseDayDialog } from './close-day-dialog';
import { DayDuties } from './day-duties';
import { figuresOf } from './day-figures';
import { LineCard } from './line-card';
import { SavePatternDialog } from './save-pattern-dialog';
import { t } from './texts';
import { TrainsetCard } from './trainset-card';
import { TrainsetDialog } from './trainset-dialog';

const FIRST_FINDINGS = 4;

/** All that happens on a date. */
@Component({
  imports: [KIT, MatMenuModule, DayDuties, Faults, LineCard, TrainsetCard, VerdictBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './day-page.html',
  styleUrls: ['./day-page.scss', '../pens.scss'],
})
export class DayPage extends Screen {
  readonly day = input.required<string>();

  protected readonly t = t;
  protected readonly days = operatingDays;
  protected readonly loaded = load(operatingDays.get, () => ({ day: this.day() }));
  protected readonly runs = computed(() => this.loaded.value()?.runs ?? []);
  /** What came over from the day before is shown here, and changed there. */
  protected readonly own = computed(() =>
    this.runs().filter(({ day }) => day === this.loaded.value()?.day),
  );
  protected readonly open = computed(() =>
    this.session.can('runs:edit') ? this.own().filter(isPlanned) : [],
  );
  protected readonly drafts = computed(() =>
    this.open().filter(({ status }) => status === 'draft'),
  );
  protected readonly mayClose = computed(
    () =>
      this.session.can(operatingDays.close) &&
      this.day() <= this.session.today &&
      this.own().some(({ status }) => status === 'confirmed'),
  );
  protected readonly mayAddTrainset =
    this.session.can('runs:create') && this.session.can('runs.route:edit');
  protected readonly figures = computed(() => figuresOf(this.runs()));
  /** Crossings are checked only on stored lines. */
  protected readonly isOnLines = computed(() => {
    const graphs = this.loaded.value()?.graphs ?? [];
    return graphs.length > 0 && graphs.every(({ isLine }) => isLine);
  });
  protected readonly stations = computed(() => stationDutiesOf(this.runs()));
  protected readonly stationRuns = computed(() =>
    this.runs().filter(
      (run) =>
        run.kind === 'event' &&
        run.duties?.length &&
        stationDutiesOf([run]).length === run.duties.length,
    ),
  );
  protected readonly showsAll = signal(false);
  protected readonly findings = computed(() =>
    this.allFindings().slice(0, this.showsAll() ? undefined : FIRST_FINDINGS),
  );
  protected readonly allFindings = computed(() =>
    (this.loaded.value()?.findings ?? []).map(({ title, text, blocking, link }) => ({
      blocking,
      ...(title ? { text: `${title}: ${text}`, link } : { text }),
    })),
  );
  protected readonly deviations = computed(() =>
    this.own()
      .flatMap(({ title, deviations }) =>
        deviations.length > 0
          ? `${title} (${deviations.map((aspect) => say(RUN_ASPECT_NAMES[aspect])).join(', ')})`
          : [],
      )
      .join('; '),
  );
  protected readonly penOf = computed(() => {
    const ids = this.runs().map(({ id }) => id);
    return (runId: string): string => penAt(ids.indexOf(runId));
  });

  private readonly router = inject(Router);

  protected headingOf({ day }: OperatingDay): string {
    return nameOfDay(day, { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' });
  }

  protected subheadingOf({ runs }: OperatingDay): string {
    const patterns = new Set(runs.flatMap(({ patternName }) => patternName || []));
    return [t.operatingDay, ...[...patterns].map((name) => filled(t.pattern, { name }))].join(
      ' · ',
    );
  }

  protected change(runs: readonly DayRun[], kind?: ChangeKind): void {
    void this.dialogs.open(ChangeDialog, { runs, kind }, 720);
  }

  protected addTrainset({ day }: OperatingDay): void {
    void this.dialogs.open(TrainsetDialog, { day }, 720);
  }

  protected async addRun({ day }: OperatingDay): Promise<void> {
    const run = await this.dialogs.open(RunDialog, { day });
    if (run)
      await this.router.navigate([
        '/runs',
        run.id,
        ...(run.kind === 'event' && this.session.can('runs.crew:view') ? ['crew'] : []),
      ]);
  }

  protected async savePattern(day: OperatingDay): Promise<void> {
    if (await this.dialogs.open(SavePatternDialog, day))
      await this.router.navigate(['/operating-days'], {
        queryParams: { from: day.day.slice(0, 7) },
      });
  }

  protected close(day: OperatingDay): void {
    void this.dialogs.open(CloseDayDialog, day);
  }
}
