import { ChangeDetectionStrategy, Component } from '@angular/core';
import { dayPatterns, type DayPattern } from '@remise/contracts/operations/day-patterns';
import { KIT, Screen, dialogData, formOf, listOf, versionOf, type Column } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.name" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
    </rm-form-dialog>
  `,
})
class RenameDialog extends Screen {
  readonly data = dialogData<DayPattern>();
  protected readonly t = t;
  protected readonly form = formOf({ name: this.data.name });

  readonly save = (): Promise<DayPattern> =>
    this.api.call(dayPatterns.update, { ...versionOf(this.data), ...this.form.getRawValue() });
}

@Component({
  selector: 'rm-pattern-list',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<rm-list
    [source]="list"
    [columns]="columns"
    [lifecycle]="patterns"
    [empty]="t.noPatterns"
    [open]="session.can(patterns.update) ? rename : undefined"
  />`,
})
export class PatternList extends Screen {
  protected readonly t = t;
  protected readonly patterns = dayPatterns;
  protected readonly list = listOf(dayPatterns.list);
  protected readonly columns: Column<DayPattern>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.runs, value: ({ titles }) => titles.join(', ') },
  ];

  protected readonly rename = (pattern: DayPattern): Promise<unknown> =>
    this.dialogs.open(RenameDialog, pattern);
}
