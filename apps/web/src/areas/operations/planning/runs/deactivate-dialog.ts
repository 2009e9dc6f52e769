import { ChangeDetectionStrategy, Component } from '@angular/core';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, dialogData, formOf, type Dialogs } from '../../../../kit';
import type { Lifecycle } from '../../../../kit/feedback/feedback';
import { CallOffNote } from '../../dispatch/telling/call-off-note';
import { t } from './texts';

@Component({
  imports: [KIT, CallOffNote],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="t.deactivate + ': ' + data.title"
      [action]="t.callOffAndDeactivate"
      [form]="form"
      [save]="save"
    >
      <p>{{ t.deactivateText }}</p>
      <rm-call-off-note [runId]="data.id" />
    </rm-form-dialog>
  `,
})
class DeactivateDialog extends Screen {
  readonly data = dialogData<Run>();
  protected readonly t = t;
  protected readonly form = formOf({});

  readonly save = async (): Promise<void> => {
    await this.api.call(runs.deactivate, { id: this.data.id });
    this.feedback.tell(t.calledOffAndDeactivated);
  };
}

/** Deactivating a confirmed run calls it off, which no "Undo" takes back. So it asks first. */
export function runLifecycle(dialogs: Dialogs): Lifecycle {
  return {
    ...runs,
    instead: (run: Run) =>
      run.status === 'confirmed' ? dialogs.open(DeactivateDialog, run) : undefined,
  };
}
