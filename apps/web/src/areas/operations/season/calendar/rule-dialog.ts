import { ChangeDetectionStrategy, Component } from '@angular/core';
import { daysBetween } from '@remise/contracts';
import { SEASON_DAYS } from '@remise/contracts/operations/operating-days';
import { KIT, Screen, dialogData, formOf, refusalAt } from '../../../../kit';
import { nameOfDay } from '../../planning/times/day-names';
import { REPEATS, daysByRule, type Repeat } from './day-rule';
import { t } from './texts';

/** Picks days by a rule. Nothing is saved. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = form.controls;
    <rm-form-dialog [heading]="t.chooseDays" [action]="t.choose" [form]="form" [save]="save">
      <rm-select multiple [control]="c.weekdays" [label]="t.weekdays" [choices]="weekdays" />
      <rm-select [control]="c.repeat" [label]="t.repeat" [choices]="repeats" />
      <rm-day required [control]="c.from" [label]="t.from" />
      <rm-day required [control]="c.to" [label]="t.to" />
    </rm-form-dialog>
  `,
})
export class RuleDialog extends Screen {
  readonly data = dialogData<{ from: string }>();
  protected readonly t = t;
  /** The year 2024 began on a Monday. */
  protected readonly weekdays = Array.from({ length: 7 }, (_, id) => ({
    id,
    name: nameOfDay(`2024-01-0${id + 1}`, { weekday: 'long' }),
  }));
  protected readonly repeats = REPEATS.map((id) => ({ id, name: t[id] }));
  protected readonly form = formOf({
    weekdays: [6],
    repeat: 'weekly' as Repeat,
    from: this.data.from,
    to: '',
  });

  readonly save = async (): Promise<string[]> => {
    const { weekdays, repeat, from, to } = this.form.getRawValue();
    if (!from || !to || to < from || daysBetween(from, to) >= SEASON_DAYS)
      throw refusalAt(from ? 'to' : 'from', t.badPeriod);
    return daysByRule({ from, to }, weekdays, repeat);
  };
}
