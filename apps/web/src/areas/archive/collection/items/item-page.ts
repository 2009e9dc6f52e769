import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { Router, type UrlTree } from '@angular/router';
import { formatDay, type Option } from '@remise/contracts';
import {
  ITEM_KIND_NAMES,
  LEVEL_NAMES,
  archiveItems,
  type Item,
} from '@remise/contracts/archive/items';
import { KIT, Screen, fileSize, load, say, type SendFile } from '../../../../kit';
import { ValidityBadge } from '../documents/validity-badge';
import { PublicBadge } from '../../publishing/published/public-badge';
import { ArchiveAccess } from './archive-access';
import { ItemDialog } from './item-dialog';
import { UNREAD, t } from './texts';
import { VersionDialog } from './version-dialog';
import { Viewer } from './viewer';

const POLL_MS = 2000;
const LISTS = /^\/(archive\/(entry|search|documents)|vehicles\/)/;

/** A vague dating, with the years that it counts as. */
function datingOf({ dating, firstDay, lastDay }: Item): string {
  const years = [...new Set([firstDay, lastDay].map((day) => day?.slice(0, 4) ?? ''))];
  return years.every((year) => dating.includes(year)) ? dating : `${dating} (${years.join('–')})`;
}

@Component({
  imports: [KIT, PublicBadge, Viewer, ValidityBadge],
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
  private readonly router = inject(Router);
  /** The list that led here, with its search and its page. */
  protected readonly cameFrom = LISTS.exec(
    (
      this.router.currentNavigation() ?? this.router.lastSuccessfulNavigation()
    )?.previousNavigation?.finalUrl?.toString() ?? '',
  )?.input;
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
      { label: t.dating, value: datingOf(item) },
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

  /** The list of the item's own folder or level. */
  protected listFor({ folderId, parentId }: Item): string {
    if (folderId && this.session.can('archive.documents:view'))
      return `/archive/documents?folder=${folderId}`;
    return this.listOfLevel(parentId);
  }

  protected trailOf(item: Item): { name: string; url: UrlTree }[] {
    const { ancestors, folder } = item;
    const steps = ancestors.map(({ id, name }) => ({ name, address: this.listOfLevel(id) }));
    if (steps.length === 0 && folder)
      steps.push({ name: folder.name, address: this.listFor(item) });
    return steps.map(({ name, address }) => ({ name, url: this.router.parseUrl(address) }));
  }

  private listOfLevel(id: string | null): string {
    if (this.session.can(archiveItems.list)) return `/archive/entry${id ? `?in=${id}` : ''}`;
    return `/archive/search${id ? `?parentId=${id}` : ''}`;
  }

  protected edit(item: Item): void {
    void this.dialogs.open(ItemDialog, { item }, 760);
  }
}
