import { ChangeDetectionStrategy, Component } from '@angular/core';
import { workNotes, type WorkNote } from '@remise/contracts/maintenance/work-records';
import { KIT, Screen, formOf, versionOf, dialogData } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data.note ? t.note : t.addNote" [form]="form" [save]="save">
      <rm-prose required [control]="form.controls.text" [label]="t.note" />
    </rm-form-dialog>
  `,
})
export class NoteDialog extends Screen {
  readonly data = dialogData<{ workId: string; note?: WorkNote }>();
  protected readonly t = t;
  protected readonly form = formOf({ text: '' }, this.data.note);

  readonly save = (): Promise<WorkNote> => {
    const [{ workId, note }, { text }] = [this.data, this.form.getRawValue()];
    return note
      ? this.api.call(workNotes.update, { ...versionOf(note), text })
      : this.api.call(workNotes.add, { workId, text });
  };
}
