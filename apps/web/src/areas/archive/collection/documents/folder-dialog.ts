import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Option } from '@remise/contracts';
import { folders, type Folder } from '@remise/contracts/archive/documents';
import { archiveItems } from '@remise/contracts/archive/items';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="data.folder ? t.editFolder : t.addFolder"
      [form]="form"
      [save]="save"
    >
      <rm-text required [control]="form.controls.name" [label]="t.name" />
      <rm-picker
        [control]="form.controls.parentId"
        [label]="t.parent"
        [options]="options"
        [chosenName]="data.parent?.name"
      />
    </rm-form-dialog>
  `,
})
export class FolderDialog extends Screen {
  readonly data = dialogData<{ folder?: Folder; parent?: Option }>();
  protected readonly t = t;
  protected readonly options = archiveItems.folderOptions;
  protected readonly form = formOf(
    { name: '', parentId: this.data.parent?.id ?? null },
    this.data.folder,
  );

  readonly save = (): Promise<Folder> =>
    this.api.save(folders, this.data.folder, this.form.getRawValue());
}
