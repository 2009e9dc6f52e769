import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { addToDay, formatDay, type Operation, type Option } from '@remise/contracts';
import { runs } from '@remise/contracts/operations/runs';
import { KIT, Screen, load, none, type FormOf } from '../../../kit';
import { t } from './texts';

export const NOBODY = { userIds: [] as string[], groupIds: [] as string[], runId: none<string>() };

/** Whom a message or a mail is for. */
@Component({
  selector: 'rm-audience-fields',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-multi-picker
      class="wide"
      [control]="controls().userIds"
      [label]="t.people"
      [options]="pickers().people"
      [known]="known()"
    />
    <rm-multi-picker
      [control]="controls().groupIds"
      [label]="t.groups"
      [options]="pickers().groups"
      [known]="known()"
    />
    @if (seesCrews) {
      <rm-select clearable [control]="controls().runId" [label]="t.crew" [choices]="choices()" />
    }
  `,
  host: { class: 'fields wide' },
})
export class AudienceFields extends Screen {
  readonly controls = input.required<FormOf<typeof NOBODY>['controls']>();
  readonly pickers = input.required<Record<'people' | 'groups', Operation>>();
  readonly known = input<readonly Option[]>([]);

  protected readonly t = t;
  protected readonly seesCrews = this.session.can(runs.list) && this.session.can('runs.crew:view');
  private readonly runs = load(runs.list, () =>
    this.seesCrews
      ? { from: addToDay(this.session.today, { days: -14 }), sort: 'day', limit: 100 }
      : undefined,
  );
  protected readonly choices = computed(() =>
    this.runs
      .value()
      ?.items.map(({ id, day, title }) => ({ id, name: `${formatDay(day)} ${title}` })),
  );
}
