import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Option } from '@remise/contracts';
import {
  ITEM_KIND_NAMES,
  LEVEL_NAMES,
  archiveItems,
  type Item,
  type ItemKind,
  type Level,
} from '@remise/contracts/archive/items';
import { KIT, Screen, choicesOf, dialogData, formOf, none } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let field = form.controls;
    <rm-form-dialog [heading]="item?.title ?? t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="field.title" [label]="t.title" />
      <rm-text [control]="field.code" [label]="t.code" />
      <rm-text [control]="field.dating" [label]="t.dating" [hint]="t.datingHint" />
      <rm-select [control]="field.level" [label]="t.level" [choices]="levels" />
      <rm-select [control]="field.kind" [label]="t.kind" [choices]="kinds" />
      <rm-prose [control]="field.description" [label]="t.description" />
      <rm-picker
        [control]="field.parentId"
        [label]="t.parent"
        [options]="items.parentOptions"
        [chosenName]="parent?.name"
      />
      <rm-text [control]="field.tags" [label]="t.tags" [hint]="t.tagsHint" />
      <rm-text [control]="field.extent" [label]="t.extent" />
      <rm-text [control]="field.provenance" [label]="t.provenance" />
      <rm-text [control]="field.location" [label]="t.location" />
      <rm-text [control]="field.rightsHolder" [label]="t.rightsHolder" />
      <rm-multi-picker
        [control]="field.vehicleIds"
        [label]="t.vehicles"
        [options]="items.vehicleOptions"
        [known]="item?.vehicles"
      />
      <rm-multi-picker
        [control]="field.placeIds"
        [label]="t.places"
        [options]="items.placeOptions"
        [known]="item?.places"
      />
      <rm-picker
        class="wide"
        [control]="field.folderId"
        [label]="t.folder"
        [options]="items.folderOptions"
        [chosenName]="item?.folder?.name"
      />
      <rm-day [control]="field.validFrom" [label]="t.validFrom" />
      <rm-day [control]="field.validUntil" [label]="t.validUntil" />
      <rm-check
        class="wide"
        [control]="field.published"
        [label]="t.publish"
        [hint]="t.publishHint"
      />
    </rm-form-dialog>
  `,
})
export class ItemDialog extends Screen {
  readonly data = dialogData<{ item?: Item; parent?: Option }>();
  protected readonly t = t;
  protected readonly items = archiveItems;
  protected readonly item = this.data.item;
  protected readonly parent = this.data.parent ?? this.item?.ancestors.at(-1);
  protected readonly levels = choicesOf(LEVEL_NAMES);
  protected readonly kinds = choicesOf(ITEM_KIND_NAMES);
  protected readonly form = formOf(
    {
      title: '',
      code: '',
      dating: '',
      level: 'item' as Level,
      kind: 'document' as ItemKind,
      description: '',
      parentId: this.parent?.id ?? null,
      tags: '',
      extent: '',
      provenance: '',
      location: '',
      rightsHolder: '',
      vehicleIds: [] as string[],
      placeIds: [] as string[],
      folderId: none<string>(),
      validFrom: none<string>(),
      validUntil: none<string>(),
      published: false,
    },
    this.item && { ...this.item, tags: this.item.tags.join(', ') },
  );

  readonly save = (): Promise<Item> => {
    const { tags, ...fields } = this.form.getRawValue();
    const values = { ...fields, tags: tags.split(',').filter((tag) => tag.trim()) };
    return this.api.save(archiveItems, this.item, values);
  };
}
