import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { formatDay, type Option } from '@remise/contracts';
import {
  ITEM_KIND_NAMES,
  LEVEL_NAMES,
  archiveItems,
  type Item,
} from '@remise/contracts/archive/items';
import { KIT, Screen, fileSize, load, say, type SendFile } from '../../../kit';
import { ValidityBadge } from '../documents/validity-badge';
import { ArchiveAccess } from './archive-access';
import { ItemDialog } from './item-dialog';
import { UNREAD, t } from './texts';
import { VersionDialog } from './version-dialog';
import { Viewer } from './viewer';

const POLL_MS = 2000;

@Component({
  imports: [KIT, Viewer, ValidityBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './item-page.html',
  styles: `
    .halves {
      display: grid;
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
      align-items: start;
      gap: 16px;
    }
    @media (width < 1100px) {
      .halves {
        grid-template-columns: minmax(0, 1fr);
      }
    }
  `,
})
export class ItemPage extends Screen {
  readonly id = input.required<string>();

  protected readonly t = t;
  protected readonly unread = UNREAD;
  protected readonly levels = LEVEL_NAMES;
  protected readonly items = archiveItems;
  protected readonly fileSize = fileSize;
  protected readonly access = inject(ArchiveAccess);
  protected readonly item = load(this.access.way.get, () => ({ id: this.id() }));

  protected readonly names = (options: Option[], between = ', '): string =>
    options.map(({ name }) => name).join(between);
  protected readonly send: SendFile = (file, progress) =>
    this.item.value()?.file
      ? this.dialogs.open(VersionDialog, { id: this.id(), file, progress })
      : this.access.upload(archiveItems.addVersion, { id: this.id() }, file, progress);

  constructor() {
    super();
    effect((onCleanup) => {
      if (this.item.value()?.textState !== 'pending') return;
      const timer = setTimeout(() => this.item.reload(), POLL_MS);
      onCleanup(() => clearTimeout(timer));
    });
  }

  /** Most items are described by only a few of the fields, and the rest would be a column of dashes. */
  protected factsOf(item: Item): { label: string; value: string | null }[] {
    return [
      { label: t.code, value: item.code },
      { label: t.dating, value: item.dating },
      { label: t.level, value: say(LEVEL_NAMES[item.level]) },
      { label: t.kind, value: say(ITEM_KIND_NAMES[item.kind]) },
      { label: t.extent, value: item.extent },
      { label: t.provenance, value: item.provenance },
      { label: t.location, value: item.location },
      { label: t.rightsHolder, value: item.rightsHolder },
      { label: t.tags, value: item.tags.join(', ') },
      { label: t.vehicles, value: this.names(item.vehicles) },
      { label: t.places, value: this.names(item.places) },
      { label: t.validFrom, value: item.validFrom && formatDay(item.validFrom) },
      { label: t.validUntil, value: item.validUntil && formatDay(item.validUntil) },
    ].filter(({ value }) => value);
  }

  protected listFor({ folderId }: Item): string {
    if (folderId && this.session.can('archive.documents:view')) return '/archive/documents';
    return this.session.can('archive.search:view') ? '/archive/search' : '/archive/entry';
  }

  protected edit(item: Item): void {
    void this.dialogs.open(ItemDialog, { item }, 760);
  }
}
