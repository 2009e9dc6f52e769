import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { formatDay, formatMinutes, type OutputOf } from '@remise/contracts';
import { effort, type Effort } from '@remise/contracts/maintenance/work-records';
import { KIT, listOf, queryParam, type Column } from '../../../../kit';
import { CORRECTIONS } from '../../corrections';
import { linkTo } from '../works/phases';
import { dayFilter } from '../../fleet/workshop/address';
import { EffortScreen } from './effort-screen';
import { t } from './texts';

@Component({
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page [subheading]="t.total + ': ' + formatDuration(minutes())">
      <rm-list
        [source]="list"
        [columns]="columns"
        [link]="link"
        [lifecycle]="effort"
        [empty]="t.noEffort"
      >
        <rm-day class="filter" [control]="from.control" [label]="t.from" />
        <rm-day class="filter" [control]="to.control" [label]="t.to" />
        <rm-toggle [param]="mine" [label]="t.mine" />
        <ng-template rmCell="actions" [of]="list" let-entry>
          @if (mayCorrect(entry) && link(entry)) {
            <rm-entry-buttons
              [of]="entry"
              [name]="entry.workTitle"
              [correct]="correct"
              [voidBy]="voidBy"
            />
          }
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class EffortPage extends EffortScreen {
  protected readonly from = dayFilter('from');
  protected readonly to = dayFilter('to');
  protected readonly mine = queryParam('mine', '');
  protected readonly list = listOf(effort.list, () => ({
    from: this.from.day(),
    to: this.to.day(),
    mine: this.mine() ? true : undefined,
  }));
  protected readonly minutes = computed(
    () => (this.list.value() as OutputOf<typeof effort.list> | undefined)?.minutes ?? 0,
  );
  protected readonly columns: Column<Effort>[] = [
    { label: t.work, sort: 'workTitle', value: ({ workTitle }) => workTitle },
    { label: t.vehicle, minor: true, value: ({ vehicleName }) => vehicleName },
    { label: t.day, sort: 'day', value: ({ day }) => formatDay(day) },
    { label: t.person, sort: 'personName', value: ({ personName }) => personName },
    {
      label: t.hours,
      sort: 'minutes',
      numeric: true,
      value: ({ minutes }) => formatMinutes(minutes),
    },
    { label: t.remark, minor: true, value: ({ remark }) => remark },
  ];

  protected readonly link = ({ workId: id, workPhase: phase }: Effort): string | undefined =>
    this.session.can(`works.${phase}:view`) ? linkTo({ id, phase }) : undefined;
}
