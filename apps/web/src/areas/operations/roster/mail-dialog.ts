import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { roster } from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { KIT, Screen, dialogData, formOf, load } from '../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.mail" [action]="t.send" [form]="form" [save]="save">
      <p class="muted">{{ t.mailText }}</p>
      <rm-held-mail-note />
      <rm-day required [control]="form.controls.from" [label]="t.from" />
      <rm-day required [control]="form.controls.to" [label]="t.to" />
      <rm-prose class="wide" [control]="form.controls.message" [label]="t.message" />
      <rm-check class="wide" [control]="form.controls.onlyChanges" [label]="t.onlyChanges" />
      <div class="wide stack tight">
        <rm-loading [of]="everyone" />
        <h3>{{ t.recipients | fill: { count: recipients().length } }}</h3>
        @for (person of recipients(); track person.id) {
          <div>
            {{ person.name }}
            @for (line of person.added; track $index) {
              <p class="small muted">{{ t.added }}: {{ line }}</p>
            }
            @for (line of person.dropped; track $index) {
              <p class="small muted">{{ t.dropped }}: {{ line }}</p>
            }
          </div>
        }
      </div>
    </rm-form-dialog>
  `,
})
export class MailDialog extends Screen {
  readonly data = dialogData<Period>();
  protected readonly t = t;
  protected readonly form = formOf({ ...this.data, message: '', onlyChanges: true });
  private readonly values = toSignal(this.form.valueChanges, { initialValue: this.form.value });
  protected readonly everyone = load(roster.recipients, () => {
    const { from, to } = this.values();
    return from && to ? { from, to } : undefined;
  });
  protected readonly recipients = computed(() =>
    (this.everyone.value()?.items ?? []).filter(
      ({ added, dropped }) => !this.values().onlyChanges || added.length + dropped.length > 0,
    ),
  );

  readonly save = (): Promise<{ recipients: number }> =>
    this.api.call(roster.send, this.form.getRawValue());
}
