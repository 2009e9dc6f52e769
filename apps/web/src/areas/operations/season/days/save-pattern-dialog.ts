import { ChangeDetectionStrategy, Component } from '@angular/core';
import { dayPatterns, type DayPattern } from '@remise/contracts/operations/day-patterns';
import type { OperatingDay } from '@remise/contracts/operations/operating-days';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.savePattern" [form]="form" [save]="save">
      <p class="muted">{{ t.patternText }}</p>
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-select multiple [control]="form.controls.runIds" [label]="t.runs" [choices]="runs" />
    </rm-form-dialog>
  `,
})
export class SavePatternDialog extends Screen {
  readonly data = dialogData<OperatingDay>();
  protected readonly t = t;
  protected readonly runs = this.data.runs.flatMap((run) =>
    run.day === this.data.day && run.status !== 'cancelled' ? { ...run, name: run.title } : [],
  );
  protected readonly form = formOf({
    name: '',
    runIds: this.runs.flatMap(({ id, kind }) => (kind === 'charter' ? [] : id)),
  });

  readonly save = (): Promise<DayPattern> =>
    this.api.call(dayPatterns.create, { day: this.data.day, ...this.form.getRawValue() });
}
