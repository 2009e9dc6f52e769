import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { formatDay, formatMinutes } from '@remise/contracts';
import {
  TIME_SOURCES,
  myTime,
  type MyTime,
  type VolunteerHours,
} from '@remise/contracts/identity/time';
import { KIT, Screen, listOf, load, queryParam, type Column } from '../../../../kit';
import { t } from './texts';
import { HoursDialog, MinimumDialog } from './time-dialogs';

@Component({
  imports: [KIT, MatProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './time-page.html',
})
export class TimePage extends Screen {
  protected readonly t = t;
  protected readonly myTime = myTime;
  protected readonly hours = formatMinutes;
  protected readonly sums = [...TIME_SOURCES, 'total'] as const;
  protected readonly year = queryParam('year', this.session.today.slice(0, 4));
  protected readonly time = load(myTime.get, () => ({ year: Number(this.year()) }));
  protected readonly booked = computed(
    () =>
      this.time
        .value()
        ?.entries.filter(({ source }) => source !== 'other')
        .toReversed() ?? [],
  );
  protected readonly list = listOf(myTime.list, () => ({ year: Number(this.year()) }));
  protected readonly columns: Column<MyTime['entries'][number] | VolunteerHours>[] = [
    { label: t.activity, sort: 'activity', value: ({ activity }) => activity },
    { label: t.day, sort: 'day', value: ({ day }) => formatDay(day) },
    { label: t.practice, value: ({ driving }) => (driving ? t.yes : '') },
    {
      label: t.hours,
      sort: 'minutes',
      numeric: true,
      value: ({ minutes }) => formatMinutes(minutes),
    },
  ];

  protected readonly edit = (hours?: VolunteerHours): Promise<unknown> =>
    this.dialogs.open(HoursDialog, hours);

  protected setMinimum(minutes: number | null): void {
    void this.dialogs.open(MinimumDialog, minutes, 420);
  }
}
