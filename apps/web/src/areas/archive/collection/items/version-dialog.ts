import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { archiveItems, type Item } from '@remise/contracts/archive/items';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { ArchiveAccess } from './archive-access';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.addVersion + ': ' + data.file.name" [form]="form" [save]="save">
      <rm-text class="wide" [control]="form.controls.comment" [label]="t.comment" />
    </rm-form-dialog>
  `,
})
export class VersionDialog extends Screen {
  readonly data = dialogData<{ id: string; file: File; progress: (share: number) => void }>();
  protected readonly t = t;
  protected readonly form = formOf({ comment: '' });
  private readonly access = inject(ArchiveAccess);

  readonly save = (): Promise<Item> => {
    const { id, file, progress } = this.data;
    return this.access.upload(
      archiveItems.addVersion,
      { id, ...this.form.getRawValue() },
      file,
      progress,
    );
  };
}
