import { ChangeDetectionStrategy, Component } from '@angular/core';
import { workNotes, type WorkNote } from '@remise/contracts/maintenance/work-records';
import { KIT, Screen, formOf, versionOf, dialogData } from '../../../../kit';
import { CORRECTING } from '../../corrections';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.note ? t.note : t.addNote" [form]="form" [save]="save">
      <rm-prose required [control]="form.controls.text" [label]="t.note" />
      @if (data.note) {
        <rm-text
          class="wide"
          [required]="data.isClosed ?? false"
          [control]="form.controls.reason"
          [label]="reasonLabel"
        />
      }
    </rm-form-dialog>
  `,
})
export class NoteDialog extends Screen {
  readonly data = dialogData<{ workId: string; note?: WorkNote; isClosed?: boolean }>();
  protected readonly t = t;
  protected readonly reasonLabel = CORRECTING.correctionReason;
  protected readonly form = formOf({ text: '', reason: '' }, this.data.note);

  readonly save = (): Promise<WorkNote> => {
    const [{ workId, note }, { text, reason }] = [this.data, this.form.getRawValue()];
    return note
      ? this.api.call(workNotes.update, { ...versionOf(note), text, reason: reason || undefined })
      : this.api.call(workNotes.add, { workId, text });
  };
}
