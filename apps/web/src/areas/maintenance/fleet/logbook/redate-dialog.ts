import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { LogEntry } from '@remise/contracts/maintenance/logbook';
import { KIT, dialogData, formOf, none } from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="words.correct + ': ' + data.name" [form]="form" [save]="save">
      <p class="muted">{{ t.allFollow }}</p>
      <rm-day required [control]="form.controls.day" [label]="t.day" />
      @if (data.entry.kind !== 'event') {
        <rm-time [control]="form.controls.time" [label]="t.time" />
      }
      <rm-text
        class="wide"
        required
        [control]="form.controls.reason"
        [label]="words.correctionReason"
      />
    </rm-form-dialog>
  `,
})
export class RedateDialog {
  readonly data = dialogData<{
    entry: LogEntry;
    name: string;
    send(values: { day: string; time?: string; reason: string }): Promise<LogEntry>;
  }>();
  protected readonly t = t;
  protected readonly words = CORRECTING;
  protected readonly form = formOf({ day: this.data.entry.day, time: none<string>(), reason: '' });

  readonly save = (): Promise<LogEntry> => {
    const { time, ...values } = this.form.getRawValue();
    return this.data.send({ ...values, time: time ?? undefined });
  };
}
