import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import type { OutputOf } from '@remise/contracts';
import { roster } from '@remise/contracts/operations/roster';
import type { Period } from '@remise/contracts/operations/run-times';
import { KIT, Screen, dialogData, formOf, load } from '../../../../kit';
import { Addressees, type Listed } from '../telling/addressees';
import { t } from './texts';

@Component({
  imports: [KIT, Addressees],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.mail" [action]="t.send" [form]="form" [save]="save">
      <p class="muted">{{ t.mailText }}</p>
      @if (!isPlanner) {
        <p class="note info">{{ t.onlyPassesOn }}</p>
      }
      <rm-held-mail-note />
      <rm-day required [control]="form.controls.from" [label]="t.from" />
      <rm-day required [control]="form.controls.to" [label]="t.to" />
      <rm-prose class="wide" [control]="form.controls.message" [label]="t.message" />
      <rm-check class="wide" [control]="form.controls.onlyChanges" [label]="t.onlyChanges" />
      <div class="wide stack tight">
        <rm-loading [of]="everyone" />
        <h3>{{ t.recipients | fill: { count: reachable() } }}</h3>
        <rm-addressees
          [people]="recipients()"
          [toldInPerson]="isPlanner ? toldInPerson : undefined"
        />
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
  protected readonly isPlanner = this.session.can(roster.toldInPerson);
  protected readonly recipients = computed(() =>
    (this.everyone.value()?.items ?? [])
      .map(({ added, dropped, ...person }): Listed => ({
        ...person,
        changes: [
          ...added.map((line) => `${t.added}: ${line}`),
          ...dropped.map((line) => `${t.dropped}: ${line}`),
        ],
      }))
      .filter(({ changes }) => !this.values().onlyChanges || changes.length > 0),
  );
  protected readonly reachable = computed(
    () => this.recipients().filter(({ reachable }) => reachable).length,
  );

  protected readonly toldInPerson = (userId: string): Promise<unknown> => {
    const { from, to } = this.form.getRawValue();
    return this.feedback.run(this.api.call(roster.toldInPerson, { from, to, userId }));
  };

  readonly save = (): Promise<OutputOf<typeof roster.send>> =>
    this.api.call(roster.send, this.form.getRawValue());
}
