import { ChangeDetectionStrategy, Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';

import { reservations } from '@remise/contracts/operations/reservations';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, dialogData, formOf, load, versionOf } from '../../../../kit';
import { CallOffNote } from '../../dispatch/telling/call-off-note';
import { t } from './texts';

@Component({
  imports: [KIT, CallOffNote],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = form.controls;
    <rm-form-dialog
      [heading]="t.callOff + ': ' + data.title"
      [action]="t.callOff"
      [form]="form"
      [save]="save"
    >
      <p>{{ t.callOffText }}</p>
      <rm-prose rows="2" [control]="c.reason" [label]="t.reason" [hint]="t.reasonHint" />
      @if (isComing) {
        <rm-check class="wide" [control]="c.tellCrew" [label]="t.tellCrew" />
        @if (booked.value()?.total !== 0) {
          <rm-check class="wide" [control]="c.tellGuests" [label]="t.tellGuests" />
          @if (tellsGuests()) {
            <rm-prose [control]="c.guestMessage" [label]="t.guestMessage" />
          }
        }
        <rm-call-off-note [runId]="data.id" />
      }
    </rm-form-dialog>
  `,
})
export class CancelDialog extends Screen {
  readonly data = dialogData<Run>();
  protected readonly t = t;
  protected readonly isComing = this.data.lastDay >= this.session.today;
  protected readonly form = formOf({
    reason: '',
    tellCrew: true,
    tellGuests: true,
    guestMessage: '',
  });
  protected readonly tellsGuests = toSignal(this.form.controls.tellGuests.valueChanges, {
    initialValue: true,
  });
  protected readonly booked = load(reservations.list, () =>
    this.session.can(reservations.list) ? { runId: this.data.id, limit: 1 } : undefined,
  );

  readonly save = (): Promise<Run> =>
    this.api.call(runs.cancel, { ...versionOf(this.data), ...this.form.getRawValue() });
}
